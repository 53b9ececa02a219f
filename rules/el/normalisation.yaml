rewrites: [[";", "?"], ["·", ";"]]
vowel_letters: aeiouyαεηιουωάέήίόύώϊϋΐΰ
