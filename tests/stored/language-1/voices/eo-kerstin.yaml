database: de-kerstin
lang: eo
