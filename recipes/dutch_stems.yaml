# What dutch_analysis.py cannot infer. These lists are model-labelled.

particles: aan achter af bij binnen buiten door in mede mee mis na neer om on onder op over samen tegen terug toe uit voor voort wan weg
prepositions: aan achter af beneden bij binnen boven buiten door doorheen heen in langs mee na naar naast om omheen onder op over
  overheen rond tegen tegenover toe tussen uit van vandaan vandoor voor

# With their IPA. The first that leaves a stem is taken.
suffixes: >-
  heid=.ɦˌɛit heden=.ɦˌeːdən schap=.sxˌɑp schappen=.sxˌɑpən baar=.bˌaːr bare=.bˌaːrə loos=.lˌoːs loze=.lˌoːzə lozen=.lˌoːzən
  zaam=.zˌaːm zame=.zˌaːmə dom=.dˌɔm achtig=.ˌɑxtəx achtige=.ˌɑxtəɣə lijk=.lək lijke=.ləkə lijks=.ləks lijkse=.ləksə lijker=.ləkər
  lijkst=.ləkst lijkste=.ləkstə lijken=.ləkən nis=.nɪs nissen=.nɪsən ster=.stər sters=.stərs sel=.səl sels=.səls selen=.sələn
  je=jə jes=jəs tje=tjə tjes=tjəs pje=pjə pjes=pjəs

# Verbs whose prefix has no stress, and their nouns. Each is a pattern for a word's start, with the prefix as its group.
inseparable: >-
  (over)(?:tuig|le(?:ef|v)|lijd|le(?:den|ed)|we(?:eg|gen|gin)|wo(?:og|gen)|w[io]n|tre(?:d|ed|f)|trof|drij|dre(?:v|ef)|heers|handig|nacht|rompel|schat|schrijd|schre|stro(?:m|om)|weldig|vall|viel|zie|legg|legd|bl?uf|brug|belast|spoel|meester|schaduw|stijg|denk|hoor|haast|bodig|dek|koepel|tollig)
  (onder)(?:zoek(?:en|t|er)|zocht|steun|ne(?:m|em)|nam|nom|handel|te(?:ken)|scheid(?:en|t|e|ing)|v[io]nd|vra|vroeg|br[eoa]e?k|druk|houd(?:en|t|ing)|hield|schat|schrij|stre|werp(?:t|ing)|worp|wijz|wez|mijn|bouw(?:d|en|ing)|gaan|gaat|ging|schep|richt)
  (om)(?:schrij|schre|vat|ring|arm|hel[sz]|gev|geef|sing|cirk|heining|hul|streden|zeil|kleed|lijst|sl[uo]|standig)
  (voor)(?:kom(?:t$|ing)|spel[ldt]|zie[nt]|zag|zie$|malig|lopig|zichtig|delig|namelijk)
  (door)(?:zoek|zocht|sta[an]|stond|boor|bor|grond|kruis|dring|drong|lopend|zie|drenk|bre(?:ek|k)|brok)
  (mis)(?:luk|handel|leid|bruik(?:en|t)|drag|draag|vorm|ken|plaats|gun)
  (vol)(?:doe|daan|deed|tooi|sta[an]|stond|hard|breng|bracht|trek|trok|maak|wassen|strekt|kom|ledig)
  (achter)(?:volg|haal|hal)
  (weer)(?:leg|spiegel|sta(?:an|at)|h(?:ou|ie)|kaats|klink)
  (aan)(?:vaard|bid|schouw)
  (ont)(?:ving|ging)

# The only words of three letters, or two, that are looked for in a compound.
short_parts: >-
  aap arm bad bak bal bed bek bel bes bij bil bit bod bok bol bom bos bot box bui bus dag dak dal dam dik dip dom dop dun duw eed eet
  elf erf ere fan fax fel fit fok gal gas gat gek gel gif god gok gym hak hal ham hap hek hel heg hit hof hok hol hop hut ijs jas job
  kam kap kas kat kei kin kip koe kok kop kus lab lak lam lap leg lek les lid lig lip lof log lok los lot lus lui man map mat mes mis mix mol
  mug nat nek nep net nul nut oer oma oog oor opa oud pad pak pan pet pil pin pit pop pot put rat rek rem rib rij rit rok rol
  rot rug ruw sap set sex ski sla sok som spa tab tak tal tap tas tik tip tol top uil uur vak val vat vee vel vet vis vol vos wal was web wed
  weg wet wil win wit wol zak zee zes zet zin zit zon zus eis ei app wis ken wel zij hip
# Words that seldom mean themselves at the start or the end of a longer one.
false_heads: >-
  pro con com per pre des dis par mar sub sur ter ten der den het die dat dan met van had kan ben mag men mij wij zij hij ons hem hen hun
  wat wie hoe nog dus zou zal heb als ook aal ale ana ama ara are via pol mon col cor cal cat can cas car dia dir for gen
  lat lit med mil min mini nor pat por ras rec res sal san sec sen ser sta tra tri
  inter trans para combi maxi choco pres prof tempera reno insta mono meta poli ver ont her ante compo
false_tails: >-
  ing ingen ten den ren len sen ken gen men nen pen ben ter der ers ent ente enten end ende ant anten ist eer eren eert eerde ere aal ale alen
  tie ties ier ieren ine ica ster sters lijk lijke lijken lijkt het een die dat dan met van nog ook als are ege
  ion iet ons eel ede eden aar aars aren tor tors ton ris lis nis tel tellen teren leren keren meren veren peren neren
  teer teert leert keert ering tering lering tering dingen ging gingen ling tief tieven ters oor oren erin erop erom eraf eruit eraan erbij ervan ens ene eur
  ten ken mer ser per ver ger gene genen sie bele tent tente tenten dent dente rent ment mente tant tante ria ara ana ica via
  ette ettes ties sch ich zen zie zij hij wij mij rijen lies ries lier ties tien tus tin tine teur

# A stem stands for its inflections too. The capital is the stressed vowel, and a hyphen a seam; dutch_spelling.py has the other
# marks. Before = stands a spelling that differs from the respelling.
stems: >-
  Eer Een dEr-tien vEer-tien vIjf-tien zEs-tien zEven-tien Acht-tien nEgen-tien twIntig dErtig veertig=fEertig vijftig=fIjftig
  zestig=sEstig zeventig=sEventig tAchtig nEgentig miljOen miljArd biljOen zo-Als om-dAt Al-tijd tərUg tərEcht Iemand nIemand
  Aan-tal van-Af van-Uit van-dAag van-dAan van-dAar van-Avond van-nAcht van-mOrgen van-Ochtend van-mIddag van-zElf van-wEge
  mìsschIen àlləmAal hElə-mAal wannEer ter-wIjl zo-dAt na-dAt vOor-dat door-dAt tot-dAt on-gə-vEer op-nIeuw zo-wEl zo-vEel zo-vEr
  zo-lAng zo-drA zO-maar zo-Iets zo-jUist zo-wAt zo-dOende bij-vOor-beeld də-zElfde hət-zElfde die-zElfde zich-zElf jə-zElf
  mə-zElf mij-zElf ons-zElf u-zElf ik-zElf hem-zElf haar-zElf mətEen als-Of als-nOg hoe-wEl hoe-zO hoe-lAng hOe-veel hoe-vEel-heid
  hoe-vEel-heden in-dər-dAad hêlAas in-mIddels voor-bIj vOor-al boven-dIen on-dAnks bijzonder=biezOnder ondər-tUssen ondər-wEg
  binnən-kOrt nOg-al vrIj-wel al-dUs al-wEer al-vAst al-vOrens al-thAns al-hoe-wEl om-hOog om-lAag om-hEen om-trEnt ten-zIj
  ten-mInste ten-slOtte wel-lIcht dicht-bIj dichtər-bIj vlak-bIj na-bIj in-Eens op-Eens Even-eens in-dIen sinds-dIen na-dIen
  in-tUssen in-zAke of-wEl oftə-wEl rond-Om voor-Uit voor-Af voor-Op voor-Aan voor-hEen voor-gOed vol-Op door-hEen ovər-hEen
  achtər-Uit achtər-In achtər-Aan achtər-nA achtər-Om bovən-Op bovən-Aan ondər-Aan andərs-Om ovər-dAg tegən-Over tə-vEel tə-vrEden
  tə-vOren tə-kOrt tə-gəlIjk tə-gəlijkər-tIjd tə-gə-mOet tə-vOor-schijn tə-lEur tə-lEur-gə-steld tə-lEur-stelling uitər-Aard
  Uiterst Overigens Ondərling nOg-maals nIet-tə-min alsjeblieft=àsjə-blIeft als-tu-blIeft het-gEen ja-wEl ja-zEker dEs-tijds
  des-on-dAnks daar-ən-tEgen sowieso=zô-wie-zO wel-Eens wel-is-wAar vEel-al mEest-al als-mEde als-Ook Enig-zins
  enigszins=Enig-sins halvər-wEge Andər-half Enər-zijds Andər-zijds bij-Een uit-Een ovər-Een ovər-Een-komst ovər-Een-stemming
  bij-Een-komst op-zIj naar-mAte goedə-mOrgen goedə-mIddag goedən-Avond goed-kOop Avond mId-dag zAtər-dag dIns-dag wOens-dag
  gistər-Avond daar-bUiten wEreld Ant-woord vər-Ant-woord vər-ant-wOorde-lijk vər-ant-wOorde-lijk-heid bə-Ant-woord vər-Oor-zaak
  vər-Oor-deel vər-tegən-wOordig Oor-log Oor-zaak Oor-deel Oor-sprong oor-sprOnkelijk waar-schIjn-lijk wAar-schuw Ar-moede Ar-beid
  lIchaam lichAmelijk Ei-land vIj-and vijAndig kOnink-lijk kOnink-rijk christelijk=krIstelijk christen=krIsten christus=krIstus
  christendom=krIsten-dom bə-lAng-rijk bEter bEzig bEker bEzem bEver bEven gEvel vErder bə-vEl bə-kEnd bə-dOel gə-nEes vər-lIes
  Echt-gə-noot bIs-schop monnik=mOnnək monniken=mOnnəken pErzik hAvik hErsenen hErsens vIer-kant Elf-tal maat-schap-pIj
  maat-schAppelijk burgə-mEester Opən-baar nIeuws-brief nieuws-gIerig zelf-stAndig zorg-vUldig een-vOudig Een-voud vrij-wIlliger
  nauw-kEurig willə-kEurig groot-schAlig veel-vUldig daad-wErkelijk nood-zAkelijk hoofd-zAkelijk gə-meen-schAppelijk
  wetən-schAppelijk wEtən-schapper toe-vAllig on-mIddellijk on-gə-lOoflijk on-gə-lOofelijk On-gə-luk On-gə-val on-gə-Acht on-zEker
  on-jUist on-vol-dOende des-kUndig vər-pleeg-kUndig voort-dUrend uit-stEkend uit-slUitend in-druk-wEkkend van-zelf-sprEkend
  oudər-wEts lang-dUrig Eigən-dom hArt-stikke hErtog hèrtogIn hEr-berg hEr-komst hErfst glIm-lach zEnuw schAduw wEduwe zwAluw
  rEcht-streeks tIjd-stip vOor-stander plattə-lAnd zEnuw-achtig vOet-bal vOet-baller meerendeel=mErən-deel pAs-poort vOn-nis
  boerdərIj slavərnIj schildərIj woestIjn konIjn lawAai ovər-lEg vOor-kom aan-zIen-lijk hEmel hAnd-haaf Ader Altaar minIster
  ministErie agEnda Auto fOto vIdeo rAdio eurOpa europEes Album Alcohol Atlas Asfalt adrEs advIes Alibi Anno Amen acadEmie alArm
  algəmEen ambulAnce Ananas analYse atelier=atəljE balAns balkOn bAsis biblio-thEek bioscOop bOnus budget=bùdʒEt cadeau=kadO
  cadeautje=kadOtje cAmera campagne=kampAnjə champagne=sjampAnjə cArnaval casIno cEntrum chaos=gAos chauffeur=sjôfEur chemie=gemIe
  chemisch=gEmisch chirurg=sjirUrg chocolAde circuit=sirkwI collEga column=kOlum combinAtie comité=kòmitE computer=kompjOeter
  concErt congrEs content=kontEnt cOntext continU contrOle controlEer crItici critEria cultUur cUrsus dAtum decEnnia di_Eet
  diagnOse dOminee dossier=dòsjE du_El Echo Emmer energie=enèrʒIe enthousiast=entoesiAst enthousiasme=entoesiAsme exAmen excUus
  excuses=exkUzes excuseer=exkuzEer expert=expAir Export Import extErn intErn fenomEen fEstival fOrum fotogrAaf fotografIe
  fotografEer gitAar sigAar barbAar gouverneur=goevernEur horloge=horlOʒe hOreca hOrizon hotEl motEl hUmor idEe ideeën=idE_en
  Index indiAan individU industrIe initiatIef insEct installEer inspirEer instAnt Interim interEsse interview=Intər-vjoe Intər-net
  Intro investEer islAm jalOers japAn jànu_Ari februAri journalist=ʒoernalIst journaal=ʒoernAal journalistiek=ʒoernalistIek
  jubilE_um museum=muzE_um musea=muzE_a lyceum=lisE_um jUnior sEnior jury=ʒUri kapOt karAkter kartOn kIlo kIlo-meter cEnti-meter
  mIlli-meter kolonEl korAn lUitənant machine=masjIne marIne mArathon maximAal mAximum mInimum mənEer məvrOuw mənU milieu=miljEu
  moskEe mOslim mOtor motOren nAtie nazi=nAtsi natUur natUur-lijk novEmber oktOber Olifant Opera opposItie operAtie orAnjə pAgina
  patiënt=pasjEnt pensioen=pensjOen piAno pilOot planEet plafond=plafOn plastic=plEstik poëzie=po_ezIe polItie
  portemonnee=portəmònE premier=prəmjE presentEer prinsEs privacy=prAjvəsi privé=privE profEet protEst psycholOog rappOrt
  record=rəkOor regime=reʒIem regissEur regie=reʒIe renovAtie restaurant=restorAn romAn salAris scene=sƐːnə scenArio senAat
  senAtor sErie signaal=sinjAal soldAat stAdion station=statsjOn stIekem tablEt teləfOon temperatUur tEnnis terrEin thEma toerIst
  toilet=twalEt toiletten=twalEtten Uniform univèrsitEit univErsum vacatUre vIrus vIsum vriendIn zangərEs lerarEs waardEer
  architectUur biolOgisch ceremOnie cOde mOde route=rOete roze=rƆːzə beige=bƐːʒə creme=krƐːm freule=frŒːlə oeuvre=Œːvrə
  genre=ʒⱭ̃rə enquete=ɑ̃kƐːtə carriere=karjƐːrə premiere=prəmjƐːrə barriere=barjƐːrə chance=sjⱭ̃s parfUm douche=dOesj
  douchen=dOesjen douane=doewAne souvenir=soevənIer boulevard=boeləvAar parcours=parkOer retour=rətOer tour=tOer tournee=toernE
  coureur=koerEur routine=roetIne trottoir=tròtwAar repertoire=rəpertwAar dessert=dèssƐːr diner=dinE buffEt etage=etAʒe
  ingenieur=inʒənjEur logeren=lôʒEren gIro jus=ʒU detail=detAj medaille=medAjə failliet=fajIet portefeuille=portəfUijə miljonAir
  champignon=sjampinjOn polItici musici=mUzici tAxi Olie kOffie lunch=lUnsj lunchen=lUnsjen club=klUp tram=trEm flat=flEt app=Ep
  fan=fEn chat=tsjEt chatten=tsjEtten hacker=hEkker scan=skEn tank=tEnk tanken=tEnken job=dʒOp jazz=dʒEs laptop=lEp-top mail=mEel
  baby=bEbi team=tIem online=on-lAjn offline=of-lAjn website=wEp-sajt site=sAjt software=sOft-wɛːr weekend=wIek-end goal=ɡOol
  cool=kOel manager=mEnədʒer management=mEnədʒment facebook=fEes-boek google=ɡOeɡel youtube=jOe-tjoep hobby=hObbi sorry=sOrri
  hockey=hOkki account=əkAunt download=dAun-lood upload=Up-lood update=Up-deet smartphone=smArt-foon service=sUrvis shirt=sjUrt
  pArtner mArketing tIcket sUper sUpər-markt hallO hoerA pardOn oké=okE café=kafE nEdər-land nEdər-lander hOlland Engə-land
  gEldər-land zwItsər-land amstər-dAm rottər-dAm Ant-werpen U-trecht maas-trIcht brAbant bredA nIj-megen Apəl-doorn Amərs-foort
  hIlvərsum almEre Alməlo Enschədê Alk-maar lEeuw-arden ovər-Ijssel venendaal=vEenən-daal fEyə-noord roer-mOnd hAsselt berlIjn
  parIjs madrId mOskou dEnə-marken nOor-wegen pOrtugal cAnada Afrika amErika mExico marOkko irAk irAn israël=Isra_el egYpte korE_a
  oekraïne=oekra_Ine surinAme turkIje hongarIje bulgarIje china=sjIna jerUzalem sintər-klAas kErst-mis pasen=pÂssen Anna marIa
  sarah=sAra jOhan johAnnes dAvid jOzef jAcob Adam rObert rObin Erik Albert mArtin sImon stEfan hErman vIncent marcEl
  daniël=dAni_el chris=krIs pAul thOmas lUcas alexAnder ellEnde nAchtə-gaal rugby=rUgbi whisky=wIski kalEnder septEmber decEmber
  artIkel machinist=masjinIst concern=konsUrn poule=pOel vaccin=vaksƐ̃ airbag=Ɛːr-bèɡ airco=Ɛːrko Allen elkAar məkAar kantOor
  Een-maal naar-tOe wEl-kom dank-zIj Allər-lei Allə-bei even-Als even-wEl Even-min dAar-om waar-Om hoi=hOj doei=dOej oh=O Eventjes
  hardware=hArd-wɛːr biologIe psychologIe magIe relIgie empathIe sympathIe telefonIe evangElie chirurgie=sjirurgIe
  compagnie=kompanjIe parochie=parOggie recherche=rəsjErsjə rechercheur=rəsjèrsjEur redActie redactEur rendəmEnt Alfabet amatEur
  apothEek automAat barOn bizAr bOycot cAnnabis caravan=kErəven catAlogus comfort=komfOor compromis=kompromI decOr discrEet
  dIa-meter diabEtes dIk-wijls dIt-maal En-zo-voort fActor factOren sectOren professOren flexIbel fOcus hygiëne=higi_Ene impUls
  impact=Impèkt intIem intEns kanOn lIt-teken matrAs mAjesteit mOnitor Omega om-vEr parallEl paraplU pastOor pelotOn perrOn
  programmEer psychiAter rAdar rObot salOn sAtan sEdert sergeant=sèrʒAnt tabAk tə-vər-gEefs wèltə-rUsten vAgina vitamIne
  yoghurt=jOggərt zIj-kant hoog-Uit hard-Op kort-Om een-zElfde dat-zElfde dat-gEne də-gEne die-gEne tegən-Aan ondər-Uit rond-Uit
  vrij-Uit vaar-wEl der-hAlve dEr-gəlijk dEr-gəlijke dank-jə-wEl dank-u-wEl nieuw-jAar wedər-Om wEdər-zijds gə-nOod-zaakt
  gə-rAad-pleegd gə-kEn-merkt bə-werk-stElligen Aard-bei wEnk-brauw kAuw-gom zOnnə-bril zOnnə-paneel hUis-houden hUis-houdens
  mIddəl-eeuwen mIddəl-eeuws mIddəl-landse gIjzelaar briljAnt branche=brAnsj barbecue=bArbəkjoe bAskət-bal boeddha=bOeda
  clown=klAun container=kontEner deal=dIel dealer=dIeler design=diezAjn cover=kUvver fase=fAze high=hAj item=Ajtem label=lEbel
  level=lEvvel panel=pEnnel scooter=skOeter game=ɡEem gamen=ɡEmen crisis=krIzis quiz=kwIs relax=rielEks race=rEes racen=rÊssen
  fulltime=fOel-tajm hashtag=hEsj-tèɡ image=Imìdʒ hype=hAjp live=lAjf podcast=pOt-kaast professional=profEsjənəl
  provider=provAjder statement=stEet-ment thriller=trIller workshop=wUrk-sjop webcam=wEp-kem whatsapp=wots-Ep handicap=hEndi-kep
  entertainment=entər-tEen-ment slogan=slOɡən freelance=frIe-làns hIp-hop wIfi aids=Eets Audio cEntra cInema cliché=kliesjE
  condoom=kondOom marechaussee=marəsjossE cheque=sjEk cent=sEnt procEnt celsius=sElsius kwadrAat Apən-staartjə slash=slEsj
  Euro-cent jUli jUni aprIl augUstus chinees=sjinEes chinezen=sjinEzen chinese=sjinEze chili=sjIli pAnama perU cUba brUssel
  arnhem=Arnem hAarlem dOr-drecht dEventer gOuda grOningen pizza=pItsa spaghetti=spaɡEtti cappuccino=kapoetsjIno sInaas-appel
  Aard-appel kabOuter kastAnjə kalkOen pantOffel tomAat kom-kOmmer bikIni pyjama=pi_Ama vakAntie bouillon=boeljOn
  mayonaise=majonƐːzə ragout=raɡOe plezIer goedən-dAg efficiënt=èfisjEnt essentieel=essènsjEel potentieel=potènsjEel
  financieel=finansjEel financiële=finansjEle officieel=ofisjEel officiële=ofisjEle elEktrisch elektriciteit=elèktrisitEit prôjEct
  trâjEct mâjOor royaal=rôjAal loyaal=lôjAal On-langs Euro creëren=kre_Eren on-tEl-baar on-tə-vrEden on-tə-rEcht matErie mystErie
  bactErie des-nOods stIef-vader stIef-moeder knOf-look vlEer-muis Een-hoorn Eek-hoorn Erf-gə-naam brUidə-gom bIef-stuk strOp-das
  hEim-wee wEi-land wEg-dek lAf-aard dOol-hof hEb-zucht mEer-voud jUf-frouw zOnnə-schijn zOnnə-stelsel Ombuds-man bEdə-vaart
  dAg-vaarding rEik-wijdte hard-nEkkig gə-hOor-zaam vər-wAar-loos vər-ont-schUldig vər-gə-mAkkelijk recht-vAardig
  gə-recht-vAardigd mIn-acht wAar-neem wAar-nemer ogən-schIjn-lijk na-Oor-logs eer-gIsteren Als-maar vol-Uit voor-In voor-Over
  voor-dIen daar-nEt niet-wAar wel-drA tə-hUis links-Af rechts-Af recht-Op recht-dOor buitən-Af binnən-In tussən-dOor tussən-Uit
  van-Ouds van-wAar van-bInnen boven-Al nadər-hAnd Iet-wat stIl-aan tər-zIjde tə-wEeg geenszins=gEen-sins hou-vAst Ambacht
  Archipel bataljOn blokkAde brochure=brosjUre depot=depO di_arrEe dividEnd dOmino eləmEnt Ellə-boog ènvəlOp engagement=ɑ̃ɡaʒəmEnt
  arrangement=arànʒəmEnt ensemble=ɑ̃sⱭ̃blə fArao hArnas hEtero hOspitaal instInct intEger jasmIjn kastEel kIlo-gram kristAl
  lingerie=lɛ̃ʒərIe manege=manEʒə matrOos metropOol migraine=migrƐːnə parachute=parasjUt paradOx pension=pènsjOn reflEx semEster
  shampoo=sjAmpo spektAkel tendEns tenue=tənU revue=rəvU trompEt vanille=vanIljə wagOn cabaret=kabarE cognac=konjAk magnetrOn
  chantage=sjantAʒə stagiair=staʒƐːr patrouille=patrOejə coupé=koepE concours=konkOer renaissance=rənɛːsⱭ̃sə pubərtEit bAmboe
  brOccoli dAgə-raad halAl bazAar bâzIn apOstel apOstelen lolly=lOlli
  hOnderd dUizend byte=bAjt kilobyte=kIlo-bajt megabyte=mEga-bajt gigabyte=gIga-bajt terabyte=tEra-bajt joule=ʒOel
  kilojoule=kIlo-ʒoel kIlo-watt gigawattuur=gIga-wat-uur mIlli-gram mIlli-liter mIlli-seconde ampère=ampƐːrə milliampère=mIlli-ampɛːrə
  nAno-meter dEci-bel bitcoin=bIt-kojn apostrOf vErsus control=kontrOol cEtera accolAde
  bEren gEvend lobby=lObbî flyer=flAjer vUl-pen bAl-pen zAdəl-pen wEd-ren
