plant: demo-convenzionale
cases:
  - name: 'Case a, avanzamento: request, authorisation, SR and the signal'
    rule: IEAT 26.5.1, 26.5.3
    steps:
      - field: guasto-segnale BOR.P1
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - dm: itinerario BOR.P1-II
      - dm: txpo BOR.P1
      - {driver: {begin: supero-rosso, seen: via-impedita}, refused: supero-rosso.misread}
      - driver: {begin: supero-rosso, seen: avanzamento}
        said: >-
          Richiesta operazione di Supero Rosso. Treno 2417 fermo al segnale di protezione di Borgo Sereno
          disposto a via impedita con segnale di avanzamento attivo a luci fisse
      - dm: {read-back: true}
      - dm: {step: autorizzazione}
        said: >-
          Treno 2417 fermo al segnale di protezione di Borgo Sereno disposto a via impedita con segnale di
          avanzamento attivo a luci fisse, nulla osta operazione di Supero Rosso
      - {driver: {step: sr}, refused: run.out-of-turn}
      - driver: {read-back: true}
      - driver: {step: sr}
      - driver: marcia 25
      - wait: 11
      - see: {supero-rosso: conclusa}
        not: {2417: train-trip}

  - name: Case a, avvio, answered by the AG
    rule: IEAT 26.5.1
    steps:
      - field: guasto-segnale ALB.S2
      - instructor: treno 2650 ALB.S2 distanza=12 scmt
      - dm: itinerario ALB.S2-ED
      - dm: txpo ALB.S2
      - driver: {begin: supero-rosso, seen: avvio, dispatcher: "ag:ALB"}
        said: >-
          Richiesta operazione di Supero Rosso. Treno 2650 fermo al segnale di partenza di Albarina disposto
          a via impedita con segnale di avvio attivo a luci fisse
      - {dm: {read-back: true}, refused: run.not-yours}
      - ag: {read-back: true}
      - ag: {step: autorizzazione}
        said: >-
          Treno 2650 fermo al segnale di partenza di Albarina disposto a via impedita con segnale di avvio
          attivo a luci fisse, nulla osta operazione di Supero Rosso

  - name: Case b, the signal of a level crossing
    rule: IEAT 26.5.1
    steps:
      - field: guasto-segnale EFD.PL3e
      - instructor: treno 2417 EFD.PL3e distanza=12 scmt
      - driver: {begin: supero-rosso, seen: via-impedita}
        said: >-
          Richiesta operazione di Supero Rosso. Treno 2417 fermo al segnale tra Erbalunga di Valle e
          Fontequieta disposto a via impedita di protezione propria di n° 1 PL
      - "dm:FON": {read-back: true}
      - "dm:FON": {step: autorizzazione}
        said: >-
          Treno 2417 fermo al segnale tra Erbalunga di Valle e Fontequieta disposto a via impedita di
          protezione propria di n° 1 PL, nulla osta operazione di Supero Rosso

  - name: Case c, red-yellow-yellow after code 75, goes to the DCO under remote control
    rule: IEAT 26.5.1, 26.5.4
    steps:
      - instructor: treno 2417 CAS.P1 distanza=12 scmt
      - field: occupa CAS.cdbII
      - dco: itinerario CAS.P1-II
      - dco: ricevi-ingombro CAS.P1
      - driver: {begin: supero-rosso, seen: rosso-giallo-giallo}
        said: >-
          Richiesta operazione di Supero Rosso. Treno 2417 fermo al segnale di protezione di Castelvento
          disposto a via libera con aspetto rosso-giallo-giallo
      - dco: {read-back: true}
      - dco: {step: autorizzazione}
        said: >-
          Treno 2417 fermo al segnale di protezione di Castelvento disposto a via libera con aspetto
          rosso-giallo-giallo, nulla osta operazione di Supero Rosso

  - name: Without BAcc, red-yellow-yellow needs no Supero Rosso
    rule: IEAT 26.5.4
    steps:
      - instructor: treno 2417 ALB.P1 distanza=12 scmt
      - field: occupa ALB.cdbII
      - dm: itinerario ALB.P1-II
      - dm: ricevi-ingombro ALB.P1
      - {driver: {begin: supero-rosso, seen: rosso-giallo-giallo}, refused: supero-rosso.not-needed}

  - name: Case d, a clear signal with an undue code 75
    rule: IEAT 26.5.1
    steps:
      - instructor: treno 2417 CAS.P1 distanza=12 scmt
      - dco: itinerario CAS.P1-II
      - {driver: {begin: supero-rosso, seen: via-libera}, refused: supero-rosso.not-needed}
      - instructor: codice-75 CAS.P1
      - driver: {begin: supero-rosso, seen: via-libera}
        said: >-
          Richiesta operazione di Supero Rosso. Treno 2417 fermo al segnale di protezione di Castelvento
          disposto a via libera
      - dco: {read-back: true}
      - dco: {step: autorizzazione}
        said: >-
          Treno 2417 fermo al segnale di protezione di Castelvento disposto a via libera, nulla osta
          operazione di Supero Rosso

  - name: A plain red is passed on a movement order, which implies the authorisation
    rule: IEAT 26.5.2
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - {driver: {begin: supero-rosso, seen: via-impedita}, refused: supero-rosso.needs-order}
      - "dm:BOR": {begin: superamento-segnale}
        said: "Treno 2417: superate il segnale di protezione di Borgo Sereno disposto a via impedita"
      - driver: {read-back: true}
      - driver: {step: sr}
      - driver: marcia 25
      - wait: 11
      - see: {superamento-segnale: conclusa}

  - name: A steady avanzamento is not passed on a movement order
    rule: IEAT 26.5.2
    steps:
      - field: guasto-segnale BOR.P1
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - dm: itinerario BOR.P1-II
      - dm: txpo BOR.P1
      - {"dm:BOR": {begin: superamento-segnale}, refused: supero-rosso.no-order-wanted}

  - name: With SCMT excluded on BAcf the order is given and SR is not pressed
    rule: IEAT 26.5.4
    steps:
      - instructor: treno 2417 ALB.P1 distanza=12 scmt
      - driver: escludi SCMT
      - "dm:ALB": {begin: superamento-segnale}
      - driver: {read-back: true}
      - see: {superamento-segnale: superamento}
      - driver: marcia 25
      - wait: 11
      - see: {superamento-segnale: conclusa}

  - name: With SCMT excluded on BAcc, SR is still pressed
    rule: IEAT 26.5.4
    steps:
      - instructor: treno 2417 CAS.P1 distanza=12 scmt
      - driver: escludi SCMT
      - dco: {begin: superamento-segnale}
      - driver: {read-back: true}
      - see: {superamento-segnale: sr}

  - name: It is asked for only at a standstill in front of the signal
    rule: IEAT 26.5.1
    steps:
      - instructor: treno 2417 BOR.P1 distanza=900 scmt
      - {driver: {begin: supero-rosso, seen: via-impedita}, refused: supero-rosso.not-stopped}

  - name: SR lapses after 12 seconds, falls due again, and without it the train is tripped
    rule: IEAT 26.5.3
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
      - driver: {step: sr}
      - wait: 11
      - see: {superamento-segnale: superamento}
      - wait: 2
      - see: {superamento-segnale: sr}
      - driver: marcia 25
      - wait: 11
      - see: {superamento-segnale: annullata, 2417: train-trip}
        event: supero-rosso.tripped

  - name: A signal that clears voids the authorisation
    rule: IEAT 26.5.1
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
      - dm: itinerario BOR.P1-II
      - see: {superamento-segnale: annullata}
        event: supero-rosso.aspect-changed

  - name: Passing before the read-back ends the procedure
    rule: IEAT 26.5.1
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - "dm:BOR": {begin: superamento-segnale}
      - driver: premi SR
      - driver: marcia 25
      - wait: 11
      - see: {superamento-segnale: annullata}
        event: supero-rosso.passed-early

  - name: A signal that closes suddenly in front of a train is passed on an order, like any other at danger
    rule: IEAT 5.3.7
    steps:
      - "dm:BOR": itinerario BOR.P1-II
      - wait: 10
      - instructor: treno 2417 BOR.P1 scmt
      - "dm:BOR": {begin: superamento-segnale}
        refused: supero-rosso.no-order-wanted
      - instructor: occupa BOR.cdb11
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
        see: {superamento-segnale: sr}

  - name: With SCMT excluded there is no Supero Rosso to request at an avanzamento, so an order passes it
    rule: IEAT 26.5.4
    steps:
      - instructor: treno 2417 BOR.P1 distanza=12 scmt
      - field: occupa BOR.cdb11
      - "dm:BOR": itinerario BOR.P1-II
      - "dm:BOR": txcdb BOR.cdb11
      - {"dm:BOR": {begin: superamento-segnale}, refused: supero-rosso.no-order-wanted}
      - driver: escludi SCMT
      - {driver: {begin: supero-rosso, seen: avanzamento}, refused: supero-rosso.not-needed}
      - "dm:BOR": {begin: superamento-segnale}
      - driver: {read-back: true}
        see: {superamento-segnale: superamento}
      - driver: marcia 25
      - wait: 11
        see: {superamento-segnale: conclusa}
        no-finding: signal-passed-at-danger

  - name: So does a vehicle with RSC alone at a crossing signal of article 40 b
    rule: IEAT 26.5.4
    steps:
      - instructor: treno 2417 EFP.PL3o ssb=rsc9 auto
      - field: guasto-segnale EFP.PL3o spento
      - "dm:ERB": {begin: superamento-segnale}
        said: "Treno 2417: superate il segnale di protezione propria dei PL di Fontequieta spento"
      - driver: {read-back: true}
      - wait: 20
        see: {superamento-segnale: conclusa}

  - name: Case d arises only at a signal that ends a coded section, which a crossing's does not
    rule: IEAT 26.5.1
    plant: ../../trains/branch-line.yaml
    steps:
      - {instructor: codice-75 WC.PL1e, refused: IEAT 2}
      - instructor: codice-75 WC.B2e
