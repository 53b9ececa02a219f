before_number: {wh.: whārangi, No.: nama}
leading: {Dr: Tākuta, Mt: Maunga, St: Hato}
anywhere: {NZ: Aotearoa}
