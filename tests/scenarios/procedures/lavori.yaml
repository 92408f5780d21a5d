plant: reference-av
cases:
  - name: A point under Es/IS, with its circuit excluded first, from agreement to hand-back
    rule: ACCM 10.2, 10.4, 10.5, 11.1, 11.3
    steps:
      - am: {begin: lavori, element: dv3, work: revisione degli aghi, moving_parts: si, may_occupy: si, esis: si}
        said: "Chiedo di eseguire lavori sul deviatoio n° 3 di PM Centro: revisione degli aghi"
      - am: {begin: lavori, element: dv3, work: altro, moving_parts: si, may_occupy: si, esis: si}
        refused: works.already-open
      - dco: {read-back: true}
      - {dco: {step: regime, regime: intese}, refused: works.only-without-esis}
      - dco: {step: regime, regime: accordi}
      - dco: {step: concessione}
      - am: {read-back: true}
      - am: {step: richiesta-esis}
      - am: {step: richiesta-esis}
      - dco: {step: esis}
      - {see: {cdb102: es-is}, not: {dv3: es-is}}
      - dco: {step: esis}
      - {am: {step: verifica, stabilised: true}, refused: field.unticked}
      - am: {step: verifica, stabilised: true, power_cut: true}
      - am: estrai-chiave dv3
      - am: escludi-controllo dv3
      - am: {step: fine-lavori, finished: true, tested: true, clear: true}
      - am: {step: inserimento-chiave}
      - am: {step: ripristino-controllo}
      - am: {step: richiesta-inclusione}
      - am: {step: richiesta-inclusione}
      - dco: {step: inclusione}
      - dco: {step: inclusione}
      - see: {lavori: conclusa, dv3: normale, cdb102: libero}

  - name: A request that lapses comes back to the AM
    rule: ACCM 10.5
    steps:
      - am: {begin: lavori, element: cdb102, work: taratura, esis: si}
      - dco: {read-back: true}
      - dco: {step: regime, regime: accordi}
      - dco: {step: concessione}
      - am: {read-back: true}
      - am: {step: richiesta-esis}
      - wait: 119
      - see: {lavori: esis}
      - wait: 2
      - see: {lavori: richiesta-esis}

  - name: A benestare suspends the works, and may lift their Es/IS
    rule: ACCM 11.4
    steps:
      - am: {begin: lavori, element: dv3, work: revisione, moving_parts: "no", may_occupy: "no", esis: si}
      - dco: {read-back: true}
      - dco: {step: regime, regime: accordi}
      - dco: {step: concessione}
      - am: {read-back: true}
      - am: {step: richiesta-esis}
      - dco: {step: esis}
      - am: {step: verifica, stabilised: true}
      - dco: {begin: benestare, train: 9514, origin: Milano, destination: Bologna, time: "8.05", route: P1-II}
      - {am: {step: fine-lavori, finished: true, tested: true, clear: true}, refused: works.lent}
      - am: {read-back: true}
      - am: {step: accertamenti, seen_position: normale, seen_side: destra, mechanics: efficiente, detection: efficiente}
      - am: {step: richiesta-inclusione}
      - am: {step: benestare}
      - dco: {read-back: true}
      - dco: {step: inclusione}
      - dco: {step: itinerario}
      - field: occupa cdb100
      - am: {step: fine-lavori, finished: true, tested: true, clear: true}
      - see: {benestare: conclusa, lavori: conclusa}

  - name: Without Es/IS a point is worked under an interruption, which bars other authorities
    rule: ACCM 10.3, 10.5, 11.2
    steps:
      - am: {begin: lavori, element: dv3, work: sostituzione, moving_parts: si, may_occupy: si, esis: "no"}
      - dco: {read-back: true}
      - {dco: {step: regime, regime: accordi}, refused: works.needs-esis}
      - dco: {step: regime, regime: interruzione, protect: si}
      - dco: {step: protezione}
      - dco: {step: concessione}
        said: I lavori sul deviatoio n° 3 di PM Centro si eseguono in regime di interruzione, concessa da questo momento
      - am: {read-back: true}
      - {dco: rimuovi-esdco dv3, refused: works.unfinished}
      - field: arresto-pcm
      - instructor: treno 9514 P1 distanza=20
      - {dco: {begin: movimento-senza-apparato, means: telecamere}, refused: safeguard.interrupted}
      - field: ripristino memoria
      - am: {step: fine-lavori, finished: true, tested: true, clear: true}
      - am: {step: dispaccio}
        said: Lavori sul deviatoio n° 3 di PM Centro ultimati. Nulla osta alla riattivazione del binario interrotto
      - dco: {read-back: true}
      - dco: {step: fine-protezione}
      - {see: {lavori: conclusa}, not: {dv3: es-dco}}

  - name: An interconnection is worked only under an interruption
    plant: demo-av
    rule: ACCM 4.4
    steps:
      - am-centrale: {begin: lavori, element: LOD.dv3, work: revisione, moving_parts: "no", may_occupy: "no", esis: si}
      - dco: {read-back: true}
      - {dco: {step: regime, regime: accordi}, refused: works.interconnection}
      - dco: {step: regime, regime: interruzione, protect: "no"}
      - see: {lavori: concessione}

  - name: A block circuit that stays occupied needs an understanding, and a dispatch at the end
    rule: ACCM 12.1, 12.3
    steps:
      - am: {begin: lavori, element: cdbL12, work: cambio del trasmettitore, esis: "no", guaranteed: si}
      - dco: {read-back: true}
      - dco: {step: regime, regime: intese}
      - dco: {step: concessione}
      - am: {read-back: true}
      - am: {step: fine-lavori, finished: true, tested: true, clear: true}
      - am: {step: dispaccio}
        said: Lavori sul cdb L12 di PM Centro ultimati. Nulla osta alla sua utilizzazione
      - dco: {read-back: true}
      - see: {lavori: conclusa}

  - name: One that may not stay occupied needs telephone block, and the dispatch vouches for the block
    rule: ACCM 12.3
    steps:
      - am: {begin: lavori, element: cdbL12, work: cambio del ricevitore, esis: "no", guaranteed: "no"}
      - dco: {read-back: true}
      - {dco: {step: regime, regime: intese}, refused: works.not-guaranteed}
      - dco: {step: regime, regime: giunto}
      - dco: {step: concessione}
      - am: {read-back: true}
      - am: {step: fine-lavori, finished: true, tested: true, clear: true}
      - am: {step: dispaccio}
        said: Lavori sul cdb L12 di PM Centro ultimati. Il blocco radio tra PM Centro e PC Est funziona regolarmente

  - name: Ending a block circuit's interruption also vouches for the block
    rule: ACCM 12.2, 12.3
    steps:
      - am: {begin: lavori, element: cdbL12, work: prove, esis: "no", guaranteed: si}
      - dco: {read-back: true}
      - dco: {step: regime, regime: interruzione, protect: "no"}
      - dco: {step: concessione}
      - am: {read-back: true}
      - am: {step: fine-lavori, finished: true, tested: true, clear: true}
      - am: {step: dispaccio}
        said: >-
          Lavori sul cdb L12 di PM Centro ultimati. Nulla osta alla riattivazione del binario interrotto.
          Il blocco funziona regolarmente

  - name: A failed terminal is reported in writing, and the other post takes over
    rule: ACCM 10.6, 8.3
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - {am: {begin: guasto-terminale}, refused: terminal.working}
      - field: guasto-terminale PM
      - am: {begin: guasto-terminale}
        said: Interfaccia manutentore di PM Centro guasta. Sarà utilizzata quella del PCM
      - dco: {read-back: true}
        no-event: terminal.point-barred
      - am-centrale: richiedi-inclusione dv3

  - name: The central terminal's failure is reported too
    rule: ACCM 10.6
    steps:
      - field: guasto-terminale-centrale
      - am-centrale: {begin: guasto-terminale}
        said: Interfaccia manutentore del PCM guasta. Sarà utilizzata quella di PM Centro

  - name: With both terminals down, a point stays barred and a circuit counts as faulty
    rule: ACCM 10.6
    steps:
      - am: richiedi-esis dv3
      - dco: esis dv3
      - am: richiedi-esis cdb104
      - dco: esis cdb104
      - field: guasto-terminale PM
      - field: guasto-terminale-centrale
      - am: {begin: guasto-terminale}
      - dco: {read-back: {terminal: entrambe}}
        event: [terminal.point-barred, terminal.circuit-faulty]

  - name: A zone's key, then the TI key, and both given back
    rule: ACCM 6.1, 6.2
    steps:
      - {am: {begin: chiave-zona, element: zI}, refused: field.unticked}
      - am: {begin: chiave-zona, element: zI, inserted: true}
      - {am: {begin: chiave-zona, element: zI, inserted: true}, refused: keys.already-open}
      - am: {step: richiesta-esis}
      - dco: {step: esis}
      - am: {step: verifica, stabilised: true, kept: true}
      - am: {begin: chiave-ti, inserted: true}
      - see: {zI: es-is, PM: ti}
      - am: {step: verifica, checked: true, kept: true}
      - am: {step: disattivazione, inserted: true}
      - am: {step: custodia, checked: true, stored: true}
      - am: {step: restituzione, inserted: true}
      - am: {step: richiesta-inclusione}
      - dco: {step: inclusione}
      - am: {step: custodia, checked: true, stored: true}
      - {see: {chiave-zona: conclusa, chiave-ti: conclusa}, not: {zI: es-is, PM: ti}}

  - name: No zone is excluded while the TI inhibition is on
    rule: ACCM 6.1, 6.2.1
    steps:
      - am: {begin: chiave-ti, inserted: true}
      - am: {begin: chiave-zona, element: zI, inserted: true}
      - am: {step: richiesta-esis}
      - {dco: {step: esis}, refused: true}

  - name: A point left without power by a benestare gets it back at the hand-back
    rule: ACCM 8.2
    steps:
      - dco: disal dv3
      - am: {begin: lavori, element: dv3, work: revisione, moving_parts: "no", may_occupy: "no", esis: si}
      - dco: {read-back: true}
      - dco: {step: regime, regime: accordi}
      - dco: {step: concessione}
      - am: {read-back: true}
      - am: {step: richiesta-esis}
      - dco: {step: esis}
      - am: {step: verifica, stabilised: true}
      - am: {step: fine-lavori, finished: true, tested: true, clear: true}
      - am: {step: richiesta-inclusione}
      - dco: {step: inclusione}
      - dco: {step: alim}
      - {see: {lavori: conclusa}, not: {dv3: disalimentato}}
