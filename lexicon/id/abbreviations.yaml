before_number: {No.: nomor, no.: nomor, hlm: halaman, hal.: halaman, tgl: tanggal, telp: telepon, pkl: pukul}
near_number:
  {Jan: Januari, Feb: Februari, Mar: Maret, Apr: April, Jun: Juni, Jul: Juli, Agu: Agustus, Sep: September, Okt: Oktober,
   Nov: November, Des: Desember}
leading:
  {Bpk: Bapak, Sdr: Saudara, Tn: Tuan, Ny: Nyonya, Dr: Doktor, dr.: dokter, Prof: Profesor, Ir: Insinyur, Yth: Yang terhormat,
   Jl: Jalan, Jln: Jalan, Kab: Kabupaten, Kec: Kecamatan, a.n: atas nama, s.d: sampai dengan, s/d: sampai dengan, yg: yang,
   dgn: dengan, utk: untuk, tdk: tidak}
anywhere: {dll: dan lain-lain, dsb: dan sebagainya, dst: dan seterusnya, dkk: dan kawan-kawan, tsb: tersebut}
often_final: dll dsb dst dkk
said: SIM
short_words: ya ia ku mu di ke si
