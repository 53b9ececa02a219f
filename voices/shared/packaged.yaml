# The voices that Debian and Ubuntu package as mbrola-<name>.
format_version: 1
voices:
  af1: Afrikaans male
  ar1: Arabic male
  ar2: Arabic male
  br1: Brazilian Portuguese male
  br2: Brazilian Portuguese female
  br3: Brazilian Portuguese male
  br4: Brazilian Portuguese female
  bz1: Breton female
  ca1: Canadian French male
  ca2: Canadian French male
  cn1: Chinese female
  cr1: Croatian male
  cz1: Czech female
  cz2: Czech male
  de1: German female
  de2: German male
  de3: German female
  de4: German male
  de5: German female
  de6: German male
  de7: German female
  de8: German-Bavarian male
  ee1: Estonian male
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
  gr1: Greek male
  gr2: Greek male
  hb1: Hebrew male
  hb2: Hebrew female
  hn1: Korean male
  hu1: Hungarian male
  ic1: Icelandic male
  id1: Indonesian male
  in1: Hindi male
  in2: Hindi female
  ir1: Farsi male
  it1: Italian male
  it2: Italian female
  it3: Italian male
  it4: Italian female
  jp1: Japanese male
  jp2: Japanese female
  jp3: Japanese female
  la1: Latin male
  lt1: Lithuanian male
  lt2: Lithuanian male
  ma1: Malay female
  mx1: Mexican Spanish male
  mx2: Mexican Spanish male
  nl1: Dutch male
  nl2: Dutch male
  nl3: Dutch female
  nz1: Maori male
  pl1: Polish female
  pt1: European Portuguese female
  ro1: Romanian male
  sw1: Swedish male
  sw2: Swedish female
  tl1: Telugu female
  tr1: Turkish male
  tr2: Turkish female
  us1: American English female
  us2: American English male
  us3: American English male
  vz1: Venezuelan Spanish male
