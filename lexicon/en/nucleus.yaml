# The lists that rules/en/nucleus.yaml names. They are model-labelled. An underscore stands for a space.
subject: i you he she it we they there
subject_verb: i'm you're he's she's it's we're they're that's there's i've you've we've they've i'd you'd he'd she'd we'd they'd
  i'll you'll he'll she'll it'll we'll they'll
pronoun: me you him her it us them each_other one_another
reflexive: myself yourself himself herself itself ourselves yourselves themselves
indefinite: something someone somebody somewhere anything anyone anybody anywhere
determiner: a an the my your his her our their this that these those some any no another every
be: am is are was were be been isn't aren't wasn't weren't
auxiliary: am is are was were do does did have has had can could will would shall should must might may isn't aren't wasn't weren't
  don't doesn't didn't haven't hasn't hadn't can't cannot couldn't won't wouldn't shouldn't mustn't ain't
question_word: what who where when why how which whose
question_verb: what's who's where's when's why's how's
preposition: about at by for from in into of on onto to with without after as like than upon toward towards against among
particle: up down out off away back over around round along through in on by across apart aside together forward behind
adverb_particle: out off away back apart aside together up down
takes_preposition: rely relies relied relying depend depends depended depending count counting insist insisted insisting work
  working worked interested believe believes believed involved live lives lived living talk talks talked talking think thinking
  thought worry worried worrying care cares complain complained complaining ask asked asking know knew hear heard forget forgot
  dream dreaming argue arguing write writing wrote focus concentrate based spend spent sit sitting sat stand standing sleep slept
  born keen agree agreed decide decided comment invest specialise specialize laughing crying shouting
transitive: do read write eat drink catch make ask pay finish wear buy sell tell show give send answer wash clean feed pack run
  sign discuss solve attend sit play talk deal look worry fill fix keep spare lose offer share
reflexive_verb: hurt enjoy enjoyed enjoying behave behaved help helped cut burn burned burnt blame blamed blames introduce
  introduced wash washed teach taught kill killed injured ask asked tell told find found make treat treated calm express
  expressed repeat repeating defend protect prepare prepared push pushing pride prides hate hates

# Words that mean too little to have the accent after another word.
adverb: again yet anymore anyway though already please either else instead then now sometimes lately recently actually ago
  maybe perhaps etcetera sometime somehow
light_noun: thing stuff people matter
light_phrase: at_the_moment for_a_moment for_a_minute for_a_second for_a_while for_a_bit for_a_change for_now a_bit a_little or_so
  or_two or_something or_anything and_so_on these_days any_more so_far in_fact of_course for_example for_instance you_know
  around_here round_here the_other_day right_now
accented_phrase: at_all thank_goodness no_one after_all
day: today tonight yesterday tomorrow
when: this last
time: morning afternoon evening night week weekend month year time

# Verbs that only say that their subject appeared, went or failed: "The KETTLE is boiling."
event: ringing rang boiling leaking burning crying coming came arrived called phoned died broke broken crashed stopped missing
  gone stuck shining hurts hurt aches stolen escaped exploded collapsed disappeared waiting dripping barking

# Compounds, which have their accent on the first word, that the rules for two nouns do not find.
compound: high_school high_street high_chair high_jump long_jump hot_dog hot_tub hard_drive blue_jay green_card green_room
  dark_room black_box cold_cream soft_drink fast_lane slow_lane dry_cleaner dry_cleaner's real_estate french_fry french_fries
  sweet_potato wild_card wet_suit easy_chair public_house safe_house small_talk
  social_life social_worker social_work private_life solar_system solar_panel nervous_system immune_system digestive_system
  driver's_license driver's_licence doctor's_office doctor's_appointment dentist's_appointment farmer's_market farmers_market
  men's_room ladies_room master's_degree bachelor's_degree mother's_day father's_day valentine's_day children's_book
  paper_clip paper_mill orange_juice apple_juice tomato_juice fruit_cake carrot_cake day_care rush_hour
  check_in office_hours school_year leap_year opening_night boxing_day pay_day closing_time lunch_time dinner_time
classifier: primary secondary elementary middle medical dental postal legal technical financial military electrical electric
  chemical fitted musical nursery
classified: school center centre student record bill office worker service system district industry appointment plant adviser advisor
purpose: washing swimming dining living waiting parking shopping driving frying sleeping walking running reading writing sewing
  answering vending boarding changing fitting cutting chopping baking cooking cleaning ironing wrapping drinking hearing
  fishing skating bowling climbing hiking riding rocking rolling watering mixing measuring serving shaving sitting dressing
  filing operating opening closing starting meeting training spelling printing building heating cooling cycling camping diving
  tanning knitting mailing shipping billing landing turning steering carving chewing drawing playing packing booking wedding
  dancing singing teaching nursing bathing weighing charging recycling
participle: running_water boiling_water falling rising growing flying crying barking smiling burning passing coming following
  remaining missing leading winning losing existing increasing working_mother sleeping_baby sleeping_child sleeping_dog
  interesting exciting amazing boring charming surprising
# Nouns that mostly end compounds, even where the first word is a name or is taken for a verb.
compound_head: stop station office shop store room machine card ticket box bag case park lot pool board book club class lesson
  teacher student test exam course game match player team fan driver number code line system service center centre account
  bill break alarm light belt pass permit plan list show party tree cream paper powder brush cleaner opener maker holder
  dryer washer mower ring guard point sign site stand rack pad pot pan cup bottle key lock call check cut change drive form
  jam mark note order plant report rest ride run sale set shot tour track trip walk watch work
plural_modifier: sports sales savings drinks clothes arms arts customs news goods games parts jobs careers weapons drugs
  communications admissions arrivals departures benefits earnings operations systems records gas bus tennis chess

# Two nouns have the accent on the second where the first is its material, its place, its time or its owner.
material: paper plastic glass leather silk wool woollen woolen cotton linen denim velvet nylon lace satin fur gold silver steel iron
  copper brass bronze tin metal aluminium aluminum stone brick concrete marble granite oak pine wood rubber cardboard straw clay
  china porcelain ceramic diamond pearl crystal canvas bamboo cashmere suede wicker gravel mahogany wax foam wire log slate
works_on: mine miner factory mill industry work worker company maker cutter clip shop store price market trade age rush
  production recycling bank polish cleaner shredder supply tray jam route round weight pile stove opener blower dealer merchant
food: apple cherry lemon lime orange banana strawberry raspberry blueberry peach plum apricot pumpkin rhubarb pecan chocolate
  vanilla caramel toffee coffee ginger cinnamon garlic onion tomato potato mushroom spinach carrot pea bean lentil vegetable fruit
  chicken beef pork lamb ham bacon turkey tuna salmon fish shrimp prawn egg cheese rice pasta noodle steak sausage seafood mint
  almond walnut coconut butter cream custard pepperoni meat leek cucumber mango pineapple herb honey
dish: pie soup salad sandwich pudding stew curry tart omelette omelet pizza jam yogurt yoghurt muffin risotto casserole sauce
  crumble mousse pancake cookie biscuit milkshake smoothie ice_cream cream roll chop broth gravy dressing pasta lasagna cheesecake
  cake bread tea quiche pastry wrap sorbet icing frosting breast fillet noodle taco chutney marmalade
place: kitchen bedroom bathroom living_room dining_room garden garage basement attic hall office hotel hospital school church
  city town village country county state street corner front back side top bottom rear ground roof window car bus train
  campus airport station park mountain ocean sea river beach harbour harbor castle palace library museum university college
  classroom cellar porch balcony patio shop theatre theater restaurant stadium
part: door window floor wall ceiling table sink roof gate centre center hall square council lobby counter cupboard cabinet drawer
  mirror light shelf fence path shed entrance exit stairs steps corridor garden yard porch seat row pocket tyre tire wheel
  library cafeteria canteen gym playground bell tower clock limits walls view air breeze village cottage road lane bank bed
  kitchen lawn curtains carpet closet wardrobe tap faucet page reception manager staff grounds green pub bench lounge desk
season: morning afternoon evening midnight summer winter spring autumn fall weekend monday tuesday wednesday thursday friday
  saturday sunday christmas easter january february march april may june july august september october november december
occasion_thing: card present tree shift club school camp time dress gown party cake egg carol light class sickness decoration
  shopping gift stocking bunny clothes job house
group: world family company government team school university college state national city town police army union party club
  community student staff public
role: record champion championship cup war peace leader doctor business policy captain president spokesman spokeswoman
  official uniform principal chairman director secretary minister budget holiday vacation reunion dinner friend tradition
  history council mayor economy tour premiere government headquarters website logo
# Nouns that work as adjectives.
modifier: half quarter dozen couple top bottom front back rear middle left right head chief key main average standard minimum
  maximum favourite favorite giant baby toy model fellow female male adult amateur junior senior expert luxury budget quality
  future spare total surprise bargain miniature teenage north south east west
  beige navy maroon turquoise crimson scarlet violet purple pink grey gray khaki
end_stressed: ice_cream_cone town_hall city_hall prime_minister peanut_butter olive_oil maple_syrup
  cream_cheese cottage_cheese roast_beef sweet_tooth science_fiction mother_tongue ballpoint_pen grand_piano head_office remote_control
  mass_production home_cooking self_control self_service capital_city trade_union weekend_break ginger_ale
  paper_towel cotton_wool cotton_candy zebra_crossing pedestrian_crossing level_crossing customer_service human_rights
  world_wide_web computer_science emergency_exit barbed_wire
