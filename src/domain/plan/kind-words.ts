import type { Kind } from './plan';

// Entries are parted by commas, in lower case and without accents or apostrophes. A plural in -s or
// -es is found from its singular. The kinds are model-labelled.

export const KIND_WORDS: Record<Kind, string> = {
  treat: `coffee, latte, cappuccino, espresso, americano, flat white, mocha, macchiato, cortado,
    frappuccino, cold brew, brew, brewed, tea, chai, matcha, boba, hot chocolate, cafe, starbucks,
    costa, dunkin, smoothie, juice, soda, coke, cola, pepsi, red bull, drink, bottled water, beer,
    pint, wine, cocktail, cider, whisky, whiskey, gin, vodka, alcohol, booze, pub, bar, night out,
    nights out, clubbing, snack, sweet, candy, chocolate, crisp, cookie, biscuit, cake, muffin, pastry,
    pastries, croissant, doughnut, donut, bakery, dessert, ice cream, gelato, popcorn, vending, gum,
    treat, cigarette, cig, smoke, tobacco, vape, vaping, lottery, lotto, scratchcard, scratch card,
    bet, betting, taxi, cab, uber, lyft, bolt, rideshare, cinema, movie, theatre, theater, concert,
    gig, bowling, golf, book, comic, vinyl, game, toy, clothes, clothing, shoe, makeup, cosmetic,
    flower, candle, gadget, hobby, online shopping, holiday, vacation, trip, weekend away`,
  meal: `lunch, dinner, supper, breakfast, brunch, meal, meal deal, takeaway, take away, takeout,
    take out, carryout, eating out, eat out, dining, restaurant, diner, bistro, canteen, cafeteria,
    deli, fast food, street food, food truck, pizza, burger, sushi, sandwich, burrito, taco, kebab,
    curry, curries, noodle, ramen, pho, poke, salad, soup, wrap, bagel, baguette, fish and chips,
    chippy, fried chicken, chinese, indian, thai, deliveroo, doordash, door dash, uber eats, ubereats,
    just eat, grubhub, postmates, menulog, foodpanda, wolt, swiggy, zomato, mcdonalds, kfc,
    burger king, chipotle, nandos, dominos, pret, greggs, wendys, taco bell, sweetgreen, panera,
    meal kit, hellofresh, hello fresh, gousto`,
  subscription: `subscription, membership, streaming, gym, fitness, crossfit, health club, app,
    software, cloud, icloud, dropbox, google one, vpn, antivirus, netflix, spotify, hulu, disney, hbo,
    paramount, peacock, crunchyroll, britbox, dazn, espn, youtube, twitch, patreon, substack, prime,
    apple tv, apple music, apple one, tidal, deezer, audible, kindle unlimited, siriusxm, cable, tv,
    sky, xbox, game pass, gamepass, playstation, ps plus, nintendo, switch online, adobe,
    microsoft 365, office 365, canva, chatgpt, duolingo, headspace, strava, peloton, classpass, tinder,
    bumble, hinge, linkedin, newspaper, magazine, news, beauty box, snack box, wine club`,
  service: `haircut, hair, hairdresser, hairdressing, barber, salon, highlights, blow dry, blowout,
    beard trim, nail, manicure, pedicure, mani, pedi, lash, eyelash, brow, eyebrow, wax, waxing,
    threading, facial, massage, spa, tanning, spray tan, cleaner, cleaning, housekeeper, housekeeping,
    maid, ironing, car wash, carwash, valet, detailing, gardener, gardening, lawn, mowing,
    landscaping, groomer, grooming, dog walker, dog walking, babysitter, babysitting,
    personal trainer, personal training, lesson, tutor, tutoring, coaching, yoga, pilates`,
  essential: `grocery, groceries, supermarket, food shop, food shopping, weekly shop, big shop, milk,
    bread, fruit, vegetable, veg, butcher, toiletries, tesco, sainsbury, asda, aldi, lidl, morrisons,
    waitrose, walmart, kroger, safeway, costco, trader joe, whole foods, coles, woolworths, fuel,
    petrol, gas, gasoline, diesel, ev charging, car charging, bus, train, tram, tube, metro, rail,
    railcard, ferry, transit, transport, transportation, commute, commuting, fare, subway fare,
    subway pass, subway ticket, subway ride, subway card, subway to, oyster card, travelcard,
    travel card, metrocard, season ticket, parking, toll, car payment, car lease, car service, mot,
    medicine, medication, med, prescription, pharmacy, chemist, insulin, inhaler, doctor, dentist,
    dental, optician, lens, contacts, glasses, therapy, therapist, counselling, counseling, physio,
    physiotherapy, healthcare, vet, pet food, dog food, cat food, cat litter, baby food, formula,
    nappy, nappies, diaper, childcare, child care, daycare, day care, nursery, childminder, nanny,
    school lunch, school dinner, school meal, school club, tuition, child support, rent, mortgage,
    loan, debt, repayment, credit card, insurance, tax, pension, utility, utilities, electric,
    electricity, heating, water bill, water rates, energy bill, broadband, internet, wifi, phone,
    mobile, cellphone, phone subscription, mobile subscription, internet subscription, tv licence,
    tv license, laundry, laundromat, launderette, charity, donation, tithe, union dues`,
};

/** These decide only when no word above does: "Netflix bill" is no bill, nor "grocery delivery" a meal. */
export const WEAK_KIND_WORDS: Record<Kind, string> = {
  treat: 'shopping, ticket, amazon, gift, fun',
  meal: 'delivery, grill, kitchen, chicken',
  subscription: 'premium, plus, plan, pass, club, dues, music, storage, sub, box',
  service: 'class, session, trim, wash, trainer',
  essential:
    'bill, food, water, energy, power, oil, school, car, health, medical, subway, contract',
};
