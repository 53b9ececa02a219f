# For recipes/loans.py. `english` and `native` overrule it. A word that matches `cognates` is native,
# unless it matches `english_letters` too.
english_letters: 'w|ck|oo|ee|sh|ea(?!u)|oa|gh|ing$|[^aeiou]y$'

de:
  cognates: '(?:ment|ance|[aiou]|tions?|us|um|al|ent|ant)$'
  english: >-
    account accounts action ace airbag alien aliens apps bag banker beamer beat beef bike biker blog blogs blogger boots boy
    bruce bug byte bytes cake cat center champion chats chief chip chips chrome clan coach cocktail comedian comic cop cops couch
    cowboy crew crime cup cut dad date dating dave deal dealer desktop disney dude dylan entertainment event events eye face
    facebook fake fan fans feature file flat flyer fun galaxy game gamer gay gender get google guy highschool homeoffice hub hype
    image insider investment ipad ipads iphone iphones jake jazz jeans jet jets joe joey john johnny joke joy ketchup keyboard kids ladies
    layout let like lockdown login luke mac make management match messenger mike mom movie nerd netflix new news nike oldtimer open
    outlook page pay photoshop pipeline playlist playstation pool pub queen quiz rap rapper resort run safe sale scan scanner
    scooter selfie shirt shirts shooter shop shops site sky skype slogan smart snack sound spotify spray stage startup statement
    statements steve store style sure tablet tablets tape teenager thriller time tool tools trailer trump tutorial tweet tweets
    two use user wales way workshop workshops yes youtube youtuber zoom
  native: >-
    alice avenue balance buffet caesar carbon civil curry director dominic folklore gluten hannibal jacqueline jerome grind lemur maiden montreal nevada
    orleans pudding rodriguez ruby segment seoul seth tokyo trans tribute vinyl virginia whiskey

es:
  cognates: '(?:[aiou]s?|al|[^r]ar|or|[ai]ble|ion)$'
  english: >-
    airbag baby blazer boy brian bruce byte bytes cheese chrome coach cookie cookies cool country cupcake date dean design detroit
    facebook fake feedback file freelance funk game gamer gay george google guy hacker hackers hall hardware hip hit hits hobbies
    home hop hot house hulk ice iphone iphones ipad jane jay jean jeep jennifer jerry jessica jet jim joe joey jones joy junk kate laptop
    like live mail mails mike mouse nike now office one out outlet outlook paypal podcast prime queen rally ranking roger run sean
    shakespeare site skate sky skype slogan smartphone smartphones snack spoiler sport spotify spray stand startup steven taylor thriller
    tweet tweets two way website whisky who why yes youtuber youtubers zoom
  native: >-
    abraham ahmed august bangkok beijing bikini buffet cannabis christian covid david delhi edith elizabeth express fuel gandhi glamour hussein iraq jersey joseph
    judith khan lanka malik muhammad musical orleans qaeda ruth samsung shanghai singh stalin standard thor titanic trans

fr:
  cognates: '(?:[aiou]|al|[ae]nt|[ae]nce|ion|[ai]ble|ique|et|ard|ure|ine|ive|at|ar|us|um|is|in|el|ite|ise|ude|age|ade|ose|ole|ome)s?$'
  english: >-
    baby bike boy brian bruce bug bugs burger burgers bye cheeseburger cool cowboy crash dave deadline dealer design designer shooter skater spoiler teaser facebook fitness
    foodtruck fun game gamer hacker hackers ice ipad iphone iphones james jane jazz jeep jim job joe jones kate kitchen
    like live lockdown manager managers mike nike online open out outlook paypal playlist playstation podcast rap ryan sean
    selfie selfies sky skype smartphones smoothie spotify startup streamer thriller trader traders tweet tweets twitter underground way yes
  native: >-
    aaron abraham ahmed apartheid arsenal berry brunswick budget clown clowns club cohen david delhi einstein elizabeth
    episode evolution express ford gluten hall hangar henry international jaguar jeremy jersey joseph kenya kremlin major nancy president
    present pull raid ruth sandwich segment seth shanghai slave square standard steak telephone ticket tickets tokyo toyota valve veto vodka
    western bath blaze bristol cardigan cardigans collapse condom doberman doppler fore gambit gibbon hamster hamsters insert
    interfaces item lace maelstrom peptide plot pope prospect punch raglan rajah relapse reverse revolver ripe rotor senior singleton
    squares steppe store stores surgeon talisman transistor uppercut vamp
