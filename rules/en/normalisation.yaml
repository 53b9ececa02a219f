function_words: the a an and of to
address_symbols: {".": dot}
