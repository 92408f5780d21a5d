plant: reference-av
cases:
  - name: TxDev/2°L needs a route and Disal, but no check
    rule: ACCM S2/2
    steps:
      - field: perdi-controllo dv3
      - dco: disal dv3
      - {dco: txdev2l dv3, refused: true}
      - dco: itinerario P1-II
      - dco: txdev2l dv3
      - see: {P1-II: po-bloccato, P1: avanzamento-lampeggiante}

  - name: Every other route of the PdS must be at rest
    rule: ACCM S2/2
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: itinerario P2-III
      - dco: disal dv3
      - {dco: txdev2l dv3, refused: true}
      - dco: annulla P2-III
      - dco: txdev2l dv3

  - name: Every shunting route must be at rest
    rule: ACCM S2/2
    steps:
      - dco: area aP
      - dco: istradamento M4-EP
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - {dco: txdev2l dv3, refused: true}
      - dco: annulla M4-EP
      - dco: txdev2l dv3

  - name: A route still being released counts as standing
    rule: ACCM S2/2
    steps:
      - dco: itinerario P2-III
      - roll: [cdb200, cdb204, cdbIII]
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - {dco: txdev2l dv3, refused: true}
      - wait: 31
      - dco: txdev2l dv3

  - name: It serves a point lost after the origin has locked
    rule: ACCM S2/2
    steps:
      - dco: itinerario P1-II
      - field: perdi-controllo dv3
      - dco: disal dv3
      - dco: txdev2l dv3
      - see: {P1: avanzamento-lampeggiante}

  - name: It is refused on a detected point
    rule: ACCM S2/2
    steps:
      - dco: itinerario P1-II
      - dco: disal dv3
      - {dco: txdev2l dv3, refused: true}

  - name: It is refused on exit and flank points
    rule: ACCM S2/2
    steps:
      - field: perdi-controllo dv4
      - field: perdi-controllo dv1b
      - dco: itinerario P1-II
      - dco: disal dv4
      - dco: disal dv1b
      - {dco: txdev2l dv4, refused: true}
      - {dco: txdev2l dv1b, refused: true}

  - name: It is refused when only the key is missing, where TxDev serves
    rule: ACCM S2/2
    steps:
      - field: estrai-chiave dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - {dco: txdev2l dv3, refused: true}
      - dco: accerta dv3
      - dco: txdev dv3

  - name: It covers a key missing together with the detection
    rule: ACCM S2/2
    steps:
      - field: estrai-chiave dv3
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: txdev2l dv3
      - see: {P1: avanzamento-lampeggiante}

  - name: It is refused beside TxDev on the same point
    rule: ACCM S2/2
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: accerta dv3
      - dco: txdev dv3
      - {dco: txdev2l dv3, refused: true}

  - name: With TxDev on another point the second-level aspect prevails
    rule: ACCM S2/2, 7.1
    steps:
      - field: perdi-controllo dv1a
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv1a
      - dco: accerta dv1a
      - dco: txdev dv1a
      - dco: disal dv3
      - dco: txdev2l dv3
      - see: {P1: avanzamento-lampeggiante}
      - not: {dv1a: blu, dv3: blu}

  - name: A departure gets the flashing avvio
    rule: ACCM S2/2, 5.2
    steps:
      - field: perdi-controllo dv4
      - dco: itinerario S2-ED
      - dco: disal dv4
      - dco: txdev2l dv4
      - see: {S2: avvio-lampeggiante, dv2a: blu}

  - name: Blue lights are only for points that the train runs over
    rule: ACCM S2/2
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - not: {dv1a: blu}
      - dco: disal dv3
      - dco: txdev2l dv3
      - see: {dv1a: blu}
      - not: {dv3: blu, dv1b: blu, dv4: blu, dv2a: blu}

  - name: A point whose key is out shows no blue light
    rule: ACCM S2/2
    steps:
      - field: estrai-chiave dv1a
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv1a
      - dco: accerta dv1a
      - dco: txdev dv1a
      - dco: disal dv3
      - dco: txdev2l dv3
      - not: {dv1a: blu}

  - name: An ITV gets the blue lights and no V
    rule: ACCM S2/2
    steps:
      - dco: rtv cdbII
      - field: perdi-controllo dv3
      - dco: itv P1-II
      - dco: disal dv3
      - dco: txdev2l dv3
      - see: {dv1a: blu}
      - not: {P1: [v-fissa, v-lampeggiante, avanzamento-lampeggiante]}

  - name: Shunting routes have no TxDev/2°L
    rule: ACCM S2/2
    steps:
      - dco: area aD
      - field: perdi-controllo dv3
      - dco: istradamento MP1-II
      - dco: disal dv3
      - {dco: txdev2l dv3, refused: true}

  - name: A hand point without detection on the path keeps the signal dark
    rule: ACCM S2/2
    steps:
      - dco: itinerario P1-I
      - wait: 7
      - field: perdi-controllo dv21
      - field: perdi-controllo dv3
      - dco: accerta dv21
      - dco: txfd dv21
      - dco: disal dv3
      - dco: txdev2l dv3
      - not: {P1: [avanzamento-lampeggiante, avanzamento-fisso, via-libera]}
      - see: {dv1a: blu}

  - name: Cancelling ends it and puts the blue lights out
    rule: ACCM S2/2
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: txdev2l dv3
      - dco: annulla P1-II
      - not: {dv1a: blu}
      - dco: itinerario P1-II
      - see: {P1-II: bloccato, P1: via-impedita}

  - name: The train ends it
    rule: ACCM S2/2
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: txdev2l dv3
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - see: {P1: via-impedita}
      - wait: 31
      - not: {dv1a: blu}
      - field: libera cdbII
      - dco: itinerario P1-II
      - see: {P1-II: bloccato}

  - name: It bars dependent routes, block reversal and fuori servizio until the route is wholly released
    rule: ACCM S2/2, 5.1
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: txdev2l dv3
      - {dco: itinerario S3-OP, refused: true}
      - roll: [cdb100, cdb101, cdb102, cdbII]
      - {dco: itinerario S3-OP, refused: true}
      - {dco: inversione EP, refused: true}
      - {dco: fs ED, refused: true}
      - wait: 31
      - dco: itinerario S3-OP
      - dco: inversione EP
      - dco: fs ED

  - name: It bars shunting routes
    rule: ACCM S2/2
    steps:
      - dco: area aP
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: txdev2l dv3
      - {dco: istradamento M4-EP, refused: true}
      - dco: annulla P1-II
      - dco: istradamento M4-EP

  - name: Under a route, MD is possible only after TxDev/2°L
    rule: ACCM S2/2, U4, 7.1.9
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - {dco: md dv3, refused: true}
      - dco: txdev2l dv3
      - dco: md dv3
      - see: {dv3: md}

  - name: Alim is possible only once the train has passed the point
    rule: ACCM S2/2
    steps:
      - field: perdi-controllo dv3
      - dco: itinerario P1-II
      - dco: disal dv3
      - dco: txdev2l dv3
      - {dco: alim dv3, refused: true}
      - roll: [cdb100, cdb101, cdb102]
      - {dco: alim dv3, refused: true}
      - roll: [cdb102, cdbII]
      - dco: alim dv3
