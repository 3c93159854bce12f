import type { Trade } from './trade';

/**
 * Words that give a trade away, in the main European languages, in lower case without accents.
 * An earlier entry outranks a later one, so that "Nail Bar" is a service and "Market Café" a café.
 * A star stands for the rest of a compound, and two words in a row are listed as one ("carwash").
 * The last entry holds words that mark a business without saying of what kind.
 */
export const TRADE_WORDS: [Trade | undefined, string][] = [
  [
    'money',
    `thechange notemachine lnk bpay transfer* xfer tfr trf atm wdl cashpoint cashmachine cashadvance cashwithdrawal savings saver
    loan loans repayment* instalment* installment* paylater payin3 payin4 creditcard creditcrd
    cardservices mastercardpayment cardpayoff epayment epay cardmember roundup roundups isa ira
    pension superannuation brokerage invest investment* investing securities remittance etransfer
    *uberweisung *ueberweisung umbuchung dauerauftrag geldautomat bargeld* *auszahlung sparplan
    sparkonto sparrate tagesgeld darlehen ratenzahlung kredit kreditkarte* virement vir retrait
    epargne livret echeance overboeking spaar* geldopname geldmaat aflossing lening bonifico prelievo
    prestito finanziamento traspaso cajero reintegro prestamo ahorro levantamento saque poupanca
    emprestimo przelew bankomat* wyplata splata prevod vyber splatka sporeni sporenie overforing
    overforsel uttag uttak sparande sparing tilisiirto atutalas`,
  ],
  [
    'bill',
    `rent lettings letting mortgage insurance ins assurance* counciltax tax taxes utility utilities
    broadband telecom* electricity overdraft fee fees interest servicecharge accountcharge
    maintenancecharge bankcharge bankcharges monthlycharge tvlicen* tvlicence transactioncharge odusage naturalgas billpay billpayment childsupport tuition hoa strata
    miete hausverwaltung *versicherung* stadtwerke rundfunk* *gebuhr *gebuehr *gebuhren *entgelt
    kontofuhrung* krankenkasse finanzamt loyer mutuelle impot impots cotisation frais electricite
    huur hypothe* *verzekering* *verzekeraar *belasting* waterschap alquiler hipoteca seguro seguros
    comision impuesto ayuntamiento affitto mutuo assicurazion* commissioni bolletta aluguel renda
    condominio czynsz ubezpiecz* oplata najem najom najemne pojist* poist* poplatek poplatok hyra
    husleie husleje *forsakring* *forsikring* *avgift gebyr vuokra *vakuutus biztosito`,
  ],
  ['subscription', 'subscription* subscr membership abo abonnement abbonamento suscripcion'],
  [
    'health',
    `pharm pharma pharmac* chemist chemists drugstore drug drugs rx medical dental dentist* doctor
    doctors orthodont* optician* optical optometr* physio* chiropract* pediatric* urgentcare
    *apotheke apothe* *apotek apotek* apteka apteekki farmacia farmacie drogaria drogerie*
    drogisterij lekarna lekaren gyogyszertar patika eczane* *arzt arztpraxis tandarts huisarts
    medecin аптека`,
  ],
  [
    'service',
    `barber* hair haircut* hairdress* hairstudio salon salons nail nails brow brows lash lashes
    waxing tanning massage grooming groomer groomers cleaner cleaners cleaning drycleaning
    carwash autowash valeting maids lawn gardener dogwalk* friseur* frisor* coiff* nagelstudio
    kosmetik* *reinigung waschstrasse autowasche pressing kapper kapsalon stomerij peluqueria
    parrucchier* barbier* estetica cabeleireir* fryzjer* kadernic* holicstvi kampaamo parturi`,
  ],
  [
    'gym',
    `gym gyms fitness* crossfit yoga pilates healthclub athleticclub leisurecentre bouldering
    climbing sportschool sportstudio gimnasio palestra ginasio silownia kuntosali`,
  ],
  [
    'coffee',
    `coffee* cafe cafes caffe caffee espresso* roasters roastery roasting barista tea teas teahouse
    tearoom* boba chai matcha *kaffee* kaffe* *rosterei koffie* caffetteria kavarna kaviaren
    kawiarnia kahvila kavezo cafenea kahve* brulerie kafe кофейня кафе кавярня`,
  ],
  [
    'meal',
    `restaurant* ristorante restaurac* restauracja restaurang ravintola etterem vendeglo trattoria
    osteria bistro bistrot brasserie diner eatery grill grille kitchen canteen cantina cafeteria
    kantine mensa deli delicatessen takeaway takeout pizza pizzas pizzeria pizzaria burger* taco tacos
    taqueria burrito* sushi ramen noodle noodles pho thai curry tandoori wok dumpling* poke kebab*
    kebap doner doener shawarma falafel gyros souvlaki bbq barbecue steak* smokehouse chicken wings
    sandwich* salad salads soup pasta tapas bento teriyaki buffet lunch* brunch eats chippy
    fishbar chips streetfood fastfood foodtruck foodhall carvery rotisserie cuisine catering izakaya
    *imbiss gasthaus gasthof wirtshaus creperie friterie frituur snackbar eetcafe broodje* taberna
    meson asador lanchonete churrasc* pierogarnia jidelna lokanta* ресторан`,
  ],
  [
    'snack',
    `bakery bakeries bakers bakehouse bakeshop bagel bagels donut* doughnut* cake cakes cupcake*
    cookie cookies pastry pastries pie pies pretzel* waffle* crepes dessert* icecream creamery gelat*
    froyo yogurt juice juices juicery smoothie* acai sweets candy chocolat* fudge vending snack snacks
    *backerei *baeckerei backer backstube backhaus konditor* eiscafe eisdiele boulangerie patisserie
    glacier bakkerij bakker ijssalon panaderia pasteleria heladeria churreria pasticceria panificio
    padaria pastelaria piekarnia cukiernia pekarna pekaren pekarstvi cukrarna cukraren *bageri
    bakeri leipomo pekseg пекарня`,
  ],
  [
    'drinks',
    `bar pub tavern taproom taphouse brewery brewing brewpub saloon lounge arms wine wines winery
    liquor liquors spirits beer cocktail* cellars bottleshop offlicence tobacco vape vapes smoke
    kneipe biergarten brauerei brauhaus weinbar tabak* tabac slijterij cerveceria estanco enoteca
    birreria tabacchi* pivnice pivovar hospoda`,
  ],
  ['taxi', 'taxi* cab cabs minicab* rideshare'],
  [
    'fuel',
    `fuel* gasbar petro* gas gasoline oil pfs pump servo fillingstation servicestation svcstn
    stationservice evcharging supercharg* *tankstelle tankstation tanken carburant* dac gasolinera
    combustibl* combustive* benzin* bensin* stacjapaliw paliw cerpaci азс`,
  ],
  [
    'transit',
    `parking carpark parkade transit transport transports rail rly railway railways train trains tram
    bus buses coaches ferry ferries fare fares toll tolls tollway turnpike parkhaus parken
    parkplatz *verkehr* fahrkarte* fahrschein bahn deutschlandticket peage autoroute* stationnement
    parkeren parkeer* aparcamiento estacionam* peaje autopista parcheggio autostrad* pedaggio
    portagem parkering parkovn* parkovani *trafik dopravni dopravny koleje`,
  ],
  [
    'grocery',
    `grocer* greengrocer* superm* *supermarkt hyperm* hiperm* market markets mkt mart minimart
    minimarket foods foodmart foodstore foodcentre foodcenter convenience produce butcher* fishmonger*
    *markt lebensmittel metzgerei fleischerei epicerie superette boucherie primeur marche slagerij
    groente* mercado mercato mercearia alimentacion alimentari fruteria carniceria macelleria
    potraviny spozywcz* delikatesy *livs matbutik matbod* dagligvare* elelmiszer продукты продукти`,
  ],
  [
    'household',
    `childcare daycare nursery preschool kindergarten kita creche kinderopvang guarderia school
    college university vet vets veterinar* pet pets petcare hardware lumber plumbing tyres tires
    auto autoparts autorepair supply supplies motors garage storage laundry laundromat launderette postage postoffice
    charity donation church`,
  ],
  [
    'bill',
    `energy electric power water waterworks sewer sewage waste mobile wireless cellular internet
    fibre fiber cable communications council realty properties apartments housing energie* strom
    wasser* eau eaux energia aguas agua energi`,
  ],
  ['service', 'spa'],
  ['health', 'clinic* hospital health healthcare surgery therapy klinik* praxis'],
  ['money', 'bank banco banque banca sparkasse finance financial credit lending cash cheque'],
  ['travel', 'hotel hotels motel hostel resort airline airlines airways'],
  [
    'leisure',
    `cinema* kino cine theatre* theater* bowling golf arcade casino lottery lotto bet betting bingo
    tickets museum games gaming`,
  ],
  [
    'shop',
    `books bookshop bookstore buchhandlung buchladen boekhandel librairie libreria florist flowers
    boutique clothing fashion shoes gifts toys records cycles bikes sports jewellers jewelers beauty
    cosmetics electronics furniture stationery newsagent*`,
  ],
  [undefined, 'house shop food studio club prime music'],
];
