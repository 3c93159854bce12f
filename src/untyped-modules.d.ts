declare module 'jstorage';
