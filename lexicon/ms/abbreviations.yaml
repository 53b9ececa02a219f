before_number: {No.: nombor, no.: nombor, hlm: halaman, m/s: muka surat, tel: telefon, bil.: bilangan}
near_number: {Jan: Januari, Feb: Februari, Apr: April, Jul: Julai, Sep: September, Okt: Oktober, Nov: November, Dis: Disember}
leading:
  {En: Encik, Pn: Puan, Tn: Tuan, Dr: Doktor, Prof: Profesor, Hj: Haji, Hjh: Hajah, Jln: Jalan, Kg.: Kampung, Tmn: Taman,
   Sdn: Sendirian, yg: yang, dgn: dengan, utk: untuk, kpd: kepada, drpd: daripada, cth: contoh}
anywhere: {dll: dan lain-lain, dsb: dan sebagainya, dst: dan seterusnya, Bhd: Berhad}
often_final: dll dsb dst Bhd
short_words: ya ia ku mu di ke si
