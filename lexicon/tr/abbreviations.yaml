before_name: {Av.: avukat, Sn.: sayın, Hz.: hazreti, Op.: operatör, Uzm.: uzman}
before_number: {No: numara, no.: numara, s.: sayfa, sf.: sayfa, tel.: telefon}
leading:
  {Dr: doktor, Prof: profesör, Doç: doçent, Yrd: yardımcı, örn.: örneğin, bkz: bakınız, Mah.: mahallesi, Cad.: caddesi,
   Sok.: sokağı, Apt.: apartmanı, Bul.: bulvarı, M.Ö: milattan önce, MÖ: milattan önce, M.S: milattan sonra}
anywhere: {vb: ve benzeri, vs: vesaire, vd.: ve diğerleri, yy.: yüzyıl, Ltd: limitet, Şti: şirketi, A.Ş: anonim şirketi}
often_final: vb vs
spelled: AB ABD AKP İETT ÖSYM ÖTV İBB USB
said: NATO ODTÜ TÜBİTAK İTÜ YÖK PIN
short_words: ne en on az su ev el al at ad ay oy un iki ilk alt
