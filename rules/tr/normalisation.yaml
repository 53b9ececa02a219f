ending_joint: "'"
rewrites: [['% ?(?=\d)', "yüzde "]]
