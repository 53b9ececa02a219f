# For recipes/loans.py. `english` and `native` overrule it. A word that matches `cognates` is native,
# unless it matches `english_letters` too.
english_letters: 'w|ck|oo|ee|sh|ea(?!u)|oa|gh|ing$|[^aeiou]y$'

de:
  cognates: '(?:ment|ance|[aiou]|tions?|us|um|al|ent|ant)$'
  english: >-
    account accounts ace action airbag alien aliens apps bag banker beamer beat beef bike biker blog blogger blogs boy
    bruce byte bytes cake cat center champion chats chief chip chips chrome clan coach cocktail comedian comic cop cops
    couch cowboy crew crime cup cut dad date dating dave deal dealer desktop disney dude dylan entertainment event
    events eye face facebook fake fan fans feature file flat flyer fun galaxy game gamer gay gender get google guy
    highschool homeoffice hype image insider investment ipad ipads iphone iphones jake jazz jeans jet jets joe joey john
    johnny joke joy ketchup keyboard kids ladies layout let like lockdown login luke mac make management match messenger
    mike mom movie nerd netflix new news nike oldtimer open outlook page pay photoshop pipeline playlist playstation
    pool pub queen quiz rap rapper resort run safe sale scan scanner scooter selfie shirt shirts shooter shop shops site
    sky skype slogan smart snack sound spotify spray stage startup statement statements steve store style tablet tablets
    tape teenager thriller time tool tools trailer trump tutorial tweet tweets two use user wales way workshop workshops
    yes youtube youtuber zoom
  native: >-
    alice avenue balance boots buffet bug caesar carbon civil curry director dominic folklore gluten grind hannibal hub
    jacqueline jerome lemur maiden montreal nevada orleans pudding rodriguez ruby segment seoul seth sure tokyo trans
    tribute vinyl virginia whiskey

es:
  cognates: '(?:[aiou]s?|al|[^r]ar|or|[ai]ble|ion)$'
  english: >-
    airbag baby blazer boy brian bruce byte bytes cheese chrome coach cookie cookies cool country cupcake design detroit
    facebook fake feedback freelance funk game gamer gay george google guy hacker hackers hall hardware hip hit hits
    hobbies home hop hot house hulk ipad iphone iphones jane jay jean jeep jennifer jerry jessica jet jim joe joey jones
    joy junk kate laptop like live mail mails mike mouse nike now office one out outlet outlook paypal podcast queen
    rally ranking roger run shakespeare site skate sky skype slogan smartphone smartphones snack spoiler sport spotify
    spray stand startup steven taylor thriller tweet tweets two way website whisky who why yes youtuber youtubers zoom
  native: >-
    abraham ahmed august bangkok beijing bikini buffet cannabis christian covid date david dean delhi edith elizabeth
    express file fuel gandhi glamour hussein ice iraq jersey joseph judith khan lanka malik muhammad musical orleans
    prime qaeda ruth samsung sean shanghai singh stalin standard thor titanic trans

fr:
  cognates: '(?:[aiou]|al|[ae]nt|[ae]nce|ion|[ai]ble|ique|et|ard|ure|ine|ive|at|ar|us|um|is|in|el|ite|ise|ude|age|ade|ose|ole|ome)s?$'
  english: >-
    baby bike boy brian bruce bug bugs burger burgers bye cheeseburger cool cowboy crash dave deadline dealer design
    designer facebook fitness foodtruck fun game gamer hacker hackers ice ipad iphone iphones james jane jazz jeep jim
    job joe jones kate kitchen like live lockdown manager managers mike nike online open out outlook paypal playlist
    playstation podcast rap ryan sean selfie selfies shooter skater sky skype smartphones smoothie spoiler spotify
    startup streamer teaser thriller trader traders tweet tweets twitter underground way yes
  native: >-
    aaron abraham ahmed apartheid arsenal bath berry blaze bristol brunswick budget cardigan cardigans clown clowns club
    cohen collapse condom david delhi doberman doppler einstein elizabeth episode evolution express flute flutes ford
    fore gambit gibbon gluten hall hamster hamsters hangar henry insert interfaces international item jaguar jeremy
    jersey joseph kenya kremlin lace maelstrom major nancy peptide plot pope present president prospect pull punch
    raglan raid rajah relapse reverse revolver ripe rotor ruth sandwich segment senior seth shanghai singleton slave
    square squares standard steak steppe store stores surgeon talisman telephone ticket tickets tokyo toyota transistor
    uppercut valve vamp veto vodka western
