rewrites: [["[।॥]", "."]]
