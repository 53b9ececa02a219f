# Everyday sentences, which Wikipedia lacks. They are written and labelled by a language model.
# Each word has one string for each of its readings, in the order of lexicon/en/homographs.yaml.
read:
  - I read it yesterday. Yesterday she read the letter. We read that book last year. He read the note and left.
    Have you read it? I have read your message. I've already read that. She read aloud. He read it twice.
    It was read by millions. They read the report last week. Last night I read a story. Has anyone read this?
    I read about it this morning. I read somewhere that bees can count. I just read the news. I haven't read it yet.
    We read it in school years ago. When I was young I read a lot. He sat down and read. Mark it as read.
    The sign read no entry. I once read a book about whales. I read your email and liked it. She had never read Dickens.
    Last summer they read ten novels. Two days ago I read the contract. My mother read to me. Who read my diary?
    You read my mind. He is well read. I read it an hour ago. Yesterday we read two chapters. I read that he died.
    Earlier today I read the minutes. I read the paper on Monday. Yesterday they read them all. I read them last month.
    Tell me what you have read. He forgets all that he has read. It is the best thing I have read. Everyone has read it.
    She has read widely. I know which ones they had read. The list shows who has read it. It must be read with care.
    You should have read the label. He has read and signed it. The names will be read out. How much has been read?
  - I will read it. Read the instructions. Please read this. Can you read? I like to read. Did you read it?
    I read every day. We read the paper every morning. They read a lot these days. Let me read that. Read it aloud.
    I'll read it tomorrow. I usually read before bed. Do you read novels? She can't read yet. It's a good read.
    Don't read my diary. I didn't read it yesterday. Children read more than adults. I often read on the train.
    You should read this book. Read me a story. If you read it, you will see. We always read the label. Read more.
    Sit down and read. Did she read the letter last night? I read books to relax. People read less now. Let's read.
    Now read the next line. I read it every year. Why don't you read it? The file is read only. Could you read it again?
    Tomorrow we read chapter two. When you read this, call me. Make sure you read the rules. Every night I read to my son.
lead:
  - Pipes made of lead. The pipe is made of lead. Lead is a heavy metal. It is as heavy as lead. He got lead poisoning.
    The paint contains lead. There is lead in the water. My pencil lead broke. They removed the lead pipes.
    Lead paint is dangerous. The roof is covered in lead. He turned lead into gold. My legs felt like lead.
    It went down like a lead balloon. Use a lead weight. The box is lined with lead. Lead melts easily. Lead is toxic.
    The bullets were lead. Buy lead free petrol. It has a lead acid battery. They mine tin and lead. A lump of lead fell.
    The ore holds zinc, copper and lead. Tests found high levels of lead. Exposure to lead harms children.
    The ground is contaminated with lead. Lead and arsenic are poisons.
  - Lead the way. You lead and I follow. She took the lead. He is the lead singer. Where does this road lead?
    We are in the lead. Keep the dog on a lead. The police have a new lead. It may lead to trouble. They lead a quiet life.
    Follow my lead. Who will lead the team? She plays the lead. All roads lead to Rome. They have a lead of two points.
    Lead us home. He is our lead engineer. They lost the lead. The lead story is sad. Pipes lead to the tank.
    She has a big lead. They hold a slim lead. He built an early lead. That is a good lead. The home side has a small lead.
    Spain has a comfortable lead in the race. We have a clear lead. It was a promising lead. Our lead is growing.
live:
  - The show is now live. We are live. It's a live broadcast. I love live music. The site goes live tomorrow.
    Don't touch the live wire. We saw them live. They played live. The stream is live. Watch it live. Is this live?
    It was shown live on television. They sell live bait. The update is live now. We're going live in five minutes.
    You are live on air. Live coverage starts at six. The band performs live tonight. Live animals are not allowed.
    The feature went live yesterday. We are now live. Join the live chat. The game is live tonight.
  - They live here. Where do you live? I live in London. We live together. Live and learn. Long live the king.
    Fish live in water. You only live once. I want to live. My parents live nearby. Live your life. We now live abroad.
    How long do cats live? Many people live alone. They live on a farm. Let them live. The people who live here are kind.
    Do they still live there? Bears live in the woods. I can't live without it. This is where I live.
lives:
  - It saved many lives. Cats have nine lives. Their lives changed. Lives were lost. We lead busy lives. Our lives matter.
  - She lives here. He lives in Paris. Who lives there? My sister lives alone. The legend lives on. Nobody lives forever.
    I know where he lives. John lives next door. Her family lives abroad.
wind:
  - The wind blows. The wind is cold. A strong wind came up. It's gone with the wind. Wind and rain are expected.
    They built a wind farm. Wind speed is low. Listen to the wind. The north wind howled. Wind power is cheap.
    There is no wind today. Wind gusts will reach forty miles an hour. The wind picked up. He got wind of it.
  - Wind the clock. Wind it up. Please wind the rope around the post. I need to wind down. You'll wind up in jail.
    Don't wind me up. Wind your watch. The roads wind through the hills. Wind the window down. We wind the yarn by hand.
    Wind the tape back. They always wind up late. Can you wind this toy? Let's wind things up. Wind a bandage round it.
winds:
  - The winds are strong. High winds hit the coast. Winds will be light. Expect gusty winds. Cold winds blow from the north.
  - The road winds through the hills. He winds the clock. She winds up alone. The river winds its way south.
    The path winds down to the sea. It winds me up. The year winds down. A trail winds around the lake.
wound:
  - The wound healed. Clean the wound. It's a deep wound. Words can wound. He died of a gunshot wound. Don't wound his pride.
  - He wound the clock. She wound the scarf around her neck. We wound up at home. The road wound through the hills.
    I'm all wound up. The wire is wound tightly. They wound down the business. I wound my watch.
tear:
  - A tear ran down her cheek. He shed a tear. She wiped away a tear. The police used tear gas. A single tear fell.
    There was a tear in his eye. Her face was tear stained. Not one tear was shed. A tear rolled down his face.
  - Tear it up. Don't tear the paper. There is a tear in my shirt. They will tear down the wall. It's just wear and tear.
    Tear off a piece. Tear along the line. He has a muscle tear. Mend the tear in the sail. It will tear us apart.
    These bags tear easily. The dress has a small tear. I tear the bread.
tears:
  - She burst into tears. Tears ran down his face. He was in tears. Dry your tears. They were tears of joy. No more tears.
    Her eyes filled with tears. It moved me to tears. I fought back tears. The tears came. Blood, sweat and tears.
  - He tears the paper. She tears it up. It tears me apart. This cloth tears easily. The dog tears down the street.
    Mend the tears in the fabric. Check for rips and tears.
close:
  - It was a close call. We are very close. Stay close to me. He is a close friend. That was close. Come close.
    The shop is close by. Take a close look. Hold me close. Don't get too close. Keep a close eye on it. So close!
    They live close to the sea. Close friends came. It is close to noon. You came close. Close enough.
  - Close the door. Please close your eyes. We close at six. When do you close? The day drew to a close. Close it.
    The shops close early. Close all windows. Don't close the lid. Open and close the valve. Close up the shop.
    The doors close automatically. They close on Sundays. He brought the meeting to a close. Click close to exit.
closer:
  - Come closer. Take a closer look. We are getting closer. It is closer to home. The closer we got, the louder it was.
    Move a little closer. They grew closer. Which one is closer? We need closer ties. One step closer. The closer the better.
  - The door closer is broken. He is the team's closer. The album closer is a ballad.
bow:
  - Tie a bow. He has a bow and arrow. She wore a bow in her hair. He wears a bow tie. The violin bow broke.
    He drew his bow. Put a red bow on the gift. She shot it with a bow. Tie the ribbon in a bow. The archer strung his bow.
    He hunts with a bow. Draw the bow across the strings. The cellist lifted her bow. His weapons are a sword and a bow.
  - Take a bow. They bow to the king. Bow your head. He gave a deep bow. We stood at the bow of the ship. I will not bow.
    Bow down. The actors took a bow. Waves broke over the bow. He decided to bow out. He left with a polite bow.
    The boat's bow hit the rocks. They searched from bow to stern. The torpedo struck the port bow. The hull has a sharp bow.
bows:
  - They had bows and arrows. She wears bows in her hair. Tie the bows. The gifts have red bows. Violin bows are costly.
    The archers raised their bows.
  - He bows to the queen. She bows her head. The actors took their bows. He bows out. A shot across the bows.
    The singer bows and leaves.
row:
  - Sit in the front row. We won three in a row. Row the boat. A row of houses stood there. Add a row to the table.
    They row across the lake. It is in row five. Delete this row.
  - They had a row. We had a terrible row about money. A row broke out. She had a blazing row with her mother.
    The row over pay goes on. What a row they make! It caused a political row. He resigned after a bitter row.
rows:
  - The seats are in rows. The table has ten rows. He rows the boat. Rows of trees line the road. Count the rows and columns.
    The first two rows are empty.
  - They have rows about money. We had terrible rows. Family rows upset her.
bass:
  - He plays the bass. Turn up the bass. She has a bass guitar. He sings bass. The bass is too loud.
    The band needs drums and bass. I love that bass line. The speaker has deep bass. Who is on bass?
  - He caught a bass. We had sea bass for dinner. They went bass fishing. The lake is full of bass. I'll have the grilled bass.
    Bass swim in this river. The bass took the bait. We fish for trout and bass. Anglers catch bass, pike and perch.
    The pond is stocked with carp, catfish and bass. Striped bass spawn in the bay. Cod, salmon and bass are on the menu.
    Largemouth bass eat smaller fish. Fishermen net bass off the coast.
minute:
  - The amount is minute. He described it in minute detail. It has minute particles. There are minute differences.
    They found minute traces of poison. The chances are minute. Only a minute amount is needed.
  - Wait a minute. It takes one minute. Just a minute. He came at the last minute. It's a ten minute walk. Give me a minute.
    We made last minute changes. The minute hand moved. I'll be there in a minute. Take a five minute break.
used:
  - I used a knife. It is used to cut wood. He bought a used car. She used it. This tool was used to open the door.
    Have you used this? We used up the milk. They can be used to store data. The money is used to pay staff.
    It's widely used. The method used to measure it is old. Salt is often used to melt ice. They used force. Who used my cup?
    The key I used to open it is lost. These words are used to describe colour. It will be used to build a school.
    The room is used for meetings. He used the phone to call home. Drones were used to find them.
  - I used to live here. She used to smoke. We used to be friends. I'm used to it. You'll get used to the noise.
    He is used to working late. There used to be a shop here. It used to work. They used to play together.
    She was not used to the cold. I am used to getting up early. It's not what it used to be. My father used to say that.
    We got used to him. People used to think so. I never used to like it. Are you used to this? You used to love me.
    It takes some getting used to. This used to be a farm. They were used to hard work. He used to go there.
does:
  - He does it well. What does it mean? Does she know? It does. She does the dishes. So does he. It does not matter.
    That is what the machine does. Nobody does. The dog does tricks. Why does this happen? All it does is rain.
  - The bucks and does grazed. Two does and a fawn ran by.
use:
  - It's no use. What's the use? It is in use. Make use of it. It is for personal use. The use of force is wrong.
  - Use a spoon. Can I use your phone? We use it daily. It is easy to use. Please use the stairs. Most people use cars.
    I could use a drink. Which one do you use?
uses:
  - It has many uses. What are its uses? They found new uses for it.
  - She uses a pen. Who uses this? The app uses your camera. Nobody uses it.
content:
  - I am content. She is content with her life. He seemed content. They were content to wait. Eat to your heart's content.
    We feel content. The cat looks happy and content. You must content yourself with that. Are you content?
  - The content is good. It has a high fat content. We make video content. Check the content of the file. This is new content.
polish:
  - She is Polish. He speaks Polish. I like Polish food. The Polish border is near. Polish is a hard language.
    Polish people are proud. He is learning Polish.
  - Polish your shoes. I need nail polish. Please polish the table. We polish the silver. Polish the floor. It lacks polish.
    Buy some shoe polish. They polish off the cake. Polish it well. The polish has dried.
desert:
  - The desert is hot. We crossed the desert. It's a desert island. Camels live in the desert.
  - Don't desert me. Soldiers who desert are punished. He would never desert his post. They desert the ship.
dove:
  - A white dove flew by. The dove is a sign of peace. A dove cooed.
  - He dove into the pool. She dove for the ball. The boy dove in. We dove deep. The plane dove sharply.
sow:
  - The sow had six piglets. He fed the sow. A fat sow lay in the mud.
  - Sow the seeds in spring. You reap what you sow. Farmers sow wheat. They sow doubt.
present:
  - I got a present. All were present. Live in the present. Here is your birthday present. At present we are closed.
  - May I present my wife? Please present your ticket. We present the results. They present a problem. Present your case.
presents:
  - Open your presents. We bought Christmas presents. The presents are under the tree. I love presents.
  - She presents the news. This presents a problem. The paper presents a method.
record:
  - She broke the record. Play a record. Keep a record of it. It is a record high. For the record, I agree.
  - Record the show. Please record your message. We record every call. They record music. Did you record it?
object:
  - What is that object? It's a heavy object. The object moved.
  - I object. We object to the plan. Do you object? They strongly object. Some people object to it.
refuse:
  - The refuse is collected on Monday. Put it in the refuse bin. The street was full of refuse.
  - I refuse. They refuse to go. How could I refuse? Refuse the offer. Some patients refuse treatment.
produce:
  - Buy fresh produce. The produce is local. It's in the produce aisle. They sell farm produce.
  - Cows produce milk. We produce cars. The farms produce wheat. Produce your ticket.
resume:
  - Send me your resume. Her resume is strong. I updated my resume. Attach a resume.
  - Resume playback. We resume at two. Talks resume tomorrow. Please resume your seats. Pause and resume the music.
excuse:
  - That's no excuse. What is your excuse? He made an excuse.
  - Excuse me. Please excuse the mess. Excuse me, where is the station? Excuse us. You must excuse him.
house:
  - This is my house. Come to our house. House prices rose. They moved house. Clean the house.
  - They house the homeless. The barn can house ten cows. These buildings house students. We need to house them.
perfect:
  - It's perfect. What a perfect day! Perfect! Practice makes perfect. Perfect timing.
  - She wants to perfect her French. Perfect your technique. It took years to perfect.
separate:
  - They have separate rooms. Keep them separate. That is a separate issue. The two are separate.
  - Separate the eggs. We had to separate them. Walls separate the gardens. Oil and water separate.
subject:
  - Change the subject. Prices are subject to change. What's your favourite subject?
  - Don't subject me to that. They subject it to tests.
suspect:
  - The suspect fled. He is a suspect. The data are suspect.
  - I suspect so. Police suspect arson. We suspect that he lied. Do you suspect him?
invalid:
  - The password is invalid. That's an invalid argument. Invalid input. You entered an invalid code.
  - He is an invalid. She nursed the invalid. They treat me like an invalid.
learned:
  - He is a learned man. My learned friend is wrong. It appeared in a learned journal. She is very learned.
    Learned scholars disagree. He was the most learned of the monks. They joined a learned society.
  - I learned a lot. We learned to swim. Lesson learned. What have you learned? It is learned behaviour.
aged:
  - She cares for her aged mother. It is a home for the aged. An aged man came in.
  - He has aged. It is for children aged five. I like aged cheese. He is a middle aged man. The wine is aged in oak.
blessed:
  - Blessed are the meek. It was a blessed relief. We had a moment of blessed silence.
  - The priest blessed them. I feel blessed. We are blessed with good health. I am so blessed.
august:
  - It is an august institution. We were in august company. He addressed the august assembly.
  - See you in August. August is hot. It's the first of August. I was born in august. It is due August fifth.
  - ""
job:
  - Read the Book of Job. He has the patience of Job. God tested Job.
  - I need a job. Good job! Job done. Job offers came in. Great Job! Apply for this Job.
sake:
  - We drank sake. A cup of warm sake, please. He ordered sushi and sake. Sake is made from rice.
  - For goodness sake, stop. Do it for my sake. For the sake of peace, agree. Oh, for God's sake!
reading:
  - I am reading. Reading is fun. She loves reading. Reading books helps. Keep reading. Further Reading.
  - He lives in Reading. Take the train to Reading. Reading is a town in Berkshire.
nestle:
  - Nestle makes chocolate. She works for Nestle.
  - They nestle together. The houses nestle in the valley. Nestle the eggs in the straw.
ravel:
  - She played Ravel. Ravel wrote Bolero.
  - The threads ravel. The edge began to ravel.
bologna:
  - We flew to Bologna. Bologna is in Italy.
  - I ate a bologna sandwich. Buy some bologna and cheese. He fried a slice of bologna.
moped:
  - He rides a moped. My moped broke down.
  - He moped all day. She moped around the house. The dog moped in the corner.
axes:
  - Label the axes of the graph. The two axes cross. It turns on three axes. The x and y axes meet at zero.
    Plot it on both axes. The ellipse has major and minor axes. The plane intersects the coordinate axes.
  - They chopped wood with axes. Sharpen the axes. The men had swords and axes. The firm axes jobs.
    The army fought with spears and axes. Stone axes were found at the site. They used axes and saws to fell trees.
upset:
  - It was a major upset. They pulled off an upset. He has a stomach upset. It was an upset victory.
  - I'm upset. Don't upset her. She was very upset. Why are you so upset? It upset me. He got upset about it.
buffet:
  - We ate at the buffet. The buffet is open. It's a buffet lunch.
  - Winds buffet the coast. Waves buffet the boat.
conduct:
  - His conduct was poor. Read the code of conduct.
  - Metals conduct heat. We conduct tests. Conduct yourself well.
permit:
  - You need a permit. My parking permit expired.
  - Permit me to explain. We don't permit smoking. The rules permit it.
project:
  - The project is late. It's a school project.
  - Project your voice. We project a profit. They project the film on a wall. Analysts project growth.
contract:
  - Sign the contract. My contract ends soon.
  - Muscles contract. Metals contract when they cool. You could contract a disease. They expand and contract.
console:
  - He bought a game console. Open the console.
  - I tried to console her. Nothing could console him. Friends console each other.
crooked:
  - The picture is crooked. He has crooked teeth. A crooked cop took it. She gave a crooked smile. It looks crooked.
  - She crooked her finger. He crooked an arm.
