# English names and loans as native speakers say them, model-labelled. A bar parts readings that are all in use.
# recipes/loans.yaml lists some of them, so they guard against regressions and are not held out.
de: {Snapchat: snɛptʃɛt, Outlook: aʊtlʊk, Workshop: vœɐkʃɔp, Deadline: dɛtlaɪn, Highlight: haɪlaɪt, Lifestyle: laɪfstaɪl,
  Homeoffice: hoːmɔfɪs, Lockdown: lɔkdaʊn, Newsletter: njuːslɛtɐ|njuːzlɛtɐ, Playlist: pleːlɪst, Skateboard: skeːtbɔɐt|skeːtboːɐt,
  Cheeseburger: tʃiːsbœɐɡɐ, Smoothie: smuːθiː|smuːðiː|smuːziː, Brunch: bʁantʃ|bʁanʃ, Coach: koːtʃ, Teenager: tiːneːdʒɐ,
  Backup: bɛkap, Firewall: faɪɐvɔl|faɪɐvoːl, Headset: hɛtsɛt, Joystick: dʒɔʏstɪk, Mainstream: meːnstʁiːm, Countdown: kaʊntdaʊn,
  gestylt: ɡəstaɪlt, gehackt: ɡəhɛkt|ɡəhakt, downloaden: daʊnloːdən, gelikt: ɡəlaɪkt, recyceln: ʁiːsaɪkəln, chillen: tʃɪlən,
  Seattle: siːɛtəl, Cambridge: keːmbʁɪtʃ, Churchill: tʃœɐtʃɪl, Springsteen: spʁɪŋstiːn, Wayne: veːn, Brighton: bʁaɪtən,
  Hughes: juːs|hjuːs, Jones: dʒoːns, Greenpeace: ɡʁiːnpiːs, Bruce: bʁuːs, Yorkshire: jɔɐkʃɐ|jɔɐkʃiːɐ|joːɐkʃɐ, Starbucks: staːɐbaks}
es: {Snapchat: esnaptʃat, Outlook: awtluk, Facebook: fejsbuk, streaming: estɾimin, software: softweɾ|sofweɾ,
  hardware: xaɾdweɾ|xaɾweɾ, feedback: fidbak, spoiler: espojleɾ, hacker: xakeɾ, playlist: plejlist, skate: eskejt,
  coach: kowtʃ|kotʃ, ranking: rankin, catering: kateɾin|kejteɾin, casting: kastin, thriller: θɾileɾ|tɾileɾ, jeans: ʝins,
  show: tʃow|tʃo|sow, mouse: maws, cookies: kukis, brownie: bɾawni, freelance: fɾilans, airbag: eɾbaɡ|ajɾbaɡ, bluetooth: blutuθ|blutut,
  rugby: ruɡbi|raɡbi, light: lajt, Google: ɡuɡel|ɡuɡl, Seattle: siatel, Cambridge: kejmbɾitʃ|kambɾitʃ, Churchill: tʃeɾtʃil|tʃuɾtʃil,
  Springsteen: espɾinstin, Wayne: wejn|ɡwejn, Brighton: bɾajton, Houston: xjuston, Jones: ʝowns|ʝons, Greenpeace: ɡɾinpis|ɡɾimpis,
  Bruce: bɾus, Steve: estib, Beatles: bitels, Mike: majk}
fr: {Snapchat: snaptʃat, Outlook: awtluk|utluk, streaming: stʁimiŋ, deadline: dɛdlajn, feedback: fidbak, playlist: plɛlist,
  skateboard: skɛtbɔʁd, cheeseburger: tʃizbœʁɡœʁ|tʃizbuʁɡœʁ, smoothie: smuzi|smusi|smuti, brunch: bʁœnʃ|bʁœntʃ, coach: kotʃ,
  leader: lidœʁ, manager: manadʒœʁ|manadʒɛʁ|manaʒe|manadʒe, hacker: akœʁ|ake, cookies: kuki|kukiz, brownie: bʁoni|bʁawni, freelance: fʁilɑ̃s|fʁilans,
  bluetooth: blutus|blutut, light: lajt, thriller: sʁilœʁ|tʁilœʁ, jackpot: dʒakpɔt|ʒakpɔt, newsletter: njuzlɛtœʁ, timing: tajmiŋ,
  design: dizajn|dezajn, cloud: klawd, liker: lajke, booster: buste|bustœʁ, Seattle: siatœl, Cambridge: kɛmbʁidʒ|kɑ̃bʁidʒ, Churchill: tʃœʁtʃil|ʃœʁʃil,
  Springsteen: spʁiŋstin, Wayne: wɛn, Brighton: bʁajtɔn|bʁajtœn, Houston: justɔn|ustɔn, Jones: dʒonz|dʒons, Greenpeace: ɡʁinpis,
  Bruce: bʁus|bʁys, Steve: stiv, Beatles: bitœls|bitœlz, Mike: majk}
