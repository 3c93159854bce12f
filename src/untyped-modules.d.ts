/// <reference types="jquery" />
declare module 'jstorage';
declare module 'jquery/src/*';
