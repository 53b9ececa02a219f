# The lists that rules/pl/nucleus.yaml names. They are model-labelled.
short_verb: ma mam masz wiem wiesz wie chcę chcesz chce chcą chciał chcieć jest są był być bądź znam znasz zna znał znać dam dasz da daj dał dać
  miał mieć mógł móc mów rób idź chodź jedź patrz bój martw płacz krzycz śpię śpisz śpi śpią spał spać śpij jem jesz jadł jeść jedz
  pij pił pić gram grasz gra grał grać graj stój stał stać bierz brał brać weź wziął wziąć szedł szła szło szli iść żył żyć czuł czuć
  bał dbam dba trwa trwał tkwi brzmi śmiem śmie śmiej kłam pal trać wierz licz myśl sądź zjadł zjem zdał zdam wstał spadł zmarł rusz
short_pronoun: mnie mną nas nam was wam nią nim nich niej
preposition: do na u o po za od ode dla przy przez przeze nad nade pod pode przed przede bez beze ze we ku z w
pronoun: ja ty on ona ono my wy oni one ciebie tobie jego jemu
clitic: się mi ci cię mu go ją je jej ich im nam wam nas was mnie by bym byś sobie
copula: jest są jestem jesteś jesteśmy jesteście był była było byli były będzie będą
question_word: kto co gdzie kiedy jak jaki jaka jakie kim czym skąd ile
# Words that mean too little to have the accent after another word.
light: to tego tym temu coś czegoś ktoś kogoś komuś gdzieś kiedyś jakoś już jeszcze tu tutaj tam przecież chyba no więc pan pani pana panu
