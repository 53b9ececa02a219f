# The voices that Debian and Ubuntu package as mbrola-<name>.
format_version: 1
voices:
  ca1: Canadian French male
  ca2: Canadian French male
  de1: German female
  de2: German male
  de3: German female
  de4: German male
  de5: German female
  de6: German male
  de7: German female
  de8: German-Bavarian male
  en1: British English male
  es1: Spanish male
  es2: Spanish male
  es3: Spanish female
  es4: Spanish male
  fr1: French male
  fr2: French female
  fr3: French male
  fr4: French female
  fr5: French Belgian male
  fr6: French male
  fr7: French Belgian male
  it3: Italian male
  mx1: Mexican Spanish male
  mx2: Mexican Spanish male
  nl2: Dutch male
  us1: American English female
  us2: American English male
  us3: American English male
  vz1: Venezuelan Spanish male
