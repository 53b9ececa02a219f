<?xml version="1.0" encoding="UTF-8"?>
<lexicon version="1.0" xmlns="http://www.w3.org/2005/01/pronunciation-lexicon" alphabet="ipa" xml:lang="en-US">
  <lexeme><grapheme>tomato</grapheme><phoneme>təˈmɑtoʊ</phoneme></lexeme>
  <lexeme><grapheme>Siobhan</grapheme><phoneme alphabet="x-sampa">SI"vOn</phoneme></lexeme>
  <lexeme><grapheme>either</grapheme><phoneme>ˈiðəɹ</phoneme><phoneme prefer="true">ˈaɪðəɹ</phoneme></lexeme>
  <lexeme><grapheme>niche</grapheme><alias>neesh</alias></lexeme>
  <lexeme role="claws:NN1"><grapheme>lead</grapheme><phoneme>lɛd</phoneme></lexeme>
  <lexeme><grapheme>lead</grapheme><phoneme>lid</phoneme></lexeme>
</lexicon>
