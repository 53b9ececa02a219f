# Klatt's rules against a regression tree, after Brinckmann and Trouvain (2001).
# Phones, pauses and melody are the same in both conditions; only the durations differ.
version: 1
voice: us-slt

items:
  ferry: The ferry leaves at seven.
  frost: A thin layer of frost covered the garden path.
  coffee: Would you like another cup of coffee?
  music: When the music stopped, everyone turned towards the door.
  jars: Put those yellow jars on the highest shelf.
  museum: The museum closes early in August, so we should go on Friday.

conditions:
  klatt: {duration: klatt}
  cart: {duration: cart, melody_from: klatt}

listening:
  title: Which timing sounds better?
  preset: brinckmann-trouvain
