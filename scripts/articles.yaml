# The rows of docs/coverage.md. A citation counts toward the most specific row that holds it.
articles:
  ACCM 1: What the ACCM is, and its neighbours (SCC/M, RBC, RTB)
  ACCM 2: Lost commands, automatic destruction, elastic release
  ACCM 3.1: The DCO's post and its commands
  ACCM 3.2: Power supply
  ACCM 3.3: The central maintenance post
  ACCM 3.4: The local post
  ACCM 4.1: Light and heavy commands
  ACCM 4.2: Rescue functions in general
  ACCM 4.3: Es/DCO of an element
  ACCM 4.4: Es/IS of an element
  ACCM 4.5: Removing Es/DCO
  ACCM 4.6: Removing Es/IS
  ACCM 4.7: Es/DCO of a zone
  ACCM 4.8: Es/IS of a zone
  ACCM 4.9: Removing a zone's Es/DCO
  ACCM 4.10: Removing a zone's Es/IS
  ACCM 4.11: The TI key
  ACCM 4.12: Alarms
  ACCM 5.1: Routes, shunting routes, ITV and Tratti di Invio
  ACCM 5.2: Aspects of virtual signals
  ACCM 5.3: Release behind the train; ossidato
  ACCM 5.4: Checking that line circuits see the train
  ACCM 6.1: Using the TI key
  ACCM 6.2: Using a zone key
  ACCM 6.3: Keys that select a terminal's user
  ACCM 6.4: One enabled post at a time
  ACCM 7.1: Faulty points
  ACCM 7.1.1: Suspending movements during TxDev
  ACCM 7.1.2: Tcl
  ACCM 7.1.3: TxPO
  ACCM 7.1.4: TbD
  ACCM 7.1.5: TcD
  ACCM 7.1.6: TbTc
  ACCM 7.1.7: GA
  ACCM 7.1.8: Who checks a point on the ground
  ACCM 7.1.9: MD
  ACCM 7.2: Faulty track circuits
  ACCM 7.2.1: Tx on the circuit that closes the signal
  ACCM 7.2.2: Tbcbu
  ACCM 7.2.3: Tb on the ricoprimento
  ACCM 7.2.4: TxBl
  ACCM 7.2.5: Txcdbln, TbBA, Tbfs, TxSBA
  ACCM 7.2.6: Tl
  ACCM 7.2.7: Tlcdb
  ACCM 8.1: Trackside equipment
  ACCM 8.2: Disal and Alim
  ACCM 8.3: A local post that cannot be used
  ACCM 9.1.1: The PCM stops
  ACCM 9.1.2: A PdS is lost
  ACCM 9.2.1: Restarting the PCM
  ACCM 9.2.2: Restoring a PdS
  ACCM 10.1: The maintainer's responsibility
  ACCM 10.2: Choosing the regime of works
  ACCM 10.3: Works under interruption
  ACCM 10.4: Works under verbal agreement
  ACCM 10.5: Requesting and returning Es/IS
  ACCM 10.6: A faulty maintenance terminal
  ACCM 11.1: Regimes for works on points
  ACCM 11.2: Points under interruption
  ACCM 11.3: Points under verbal agreement
  ACCM 11.4: Asking for a benestare
  ACCM 11.4.1: Benestare for electric points
  ACCM 11.4.2: Benestare for hand points
  ACCM 12.1: Regimes for works on track circuits
  ACCM 12.2: Track circuits under interruption
  ACCM 12.3: Track circuits under verbal agreement
  ACCM S1: Tcl
  ACCM S2/1: TxDev
  ACCM S2/2: TxDev/2°L
  ACCM S3/1: TxFd
  ACCM S3/2: TxFd/2°L
  ACCM S4: Txcdb
  ACCM S5: TxPO
  ACCM S6: TxSe
  ACCM S7: TxBl
  ACCM S8: Txcdbln
  ACCM S9: Tbcbu
  ACCM S10: Tb on the distant signal
  ACCM S11: TxSBA
  ACCM ES1: Es/IS of a point
  ACCM ES2: Es/DCO of a point
  ACCM ES3: Es/IS of a hand point
  ACCM ES4: Es/DCO of a hand point
  ACCM ES5: Es/IS of a track circuit
  ACCM ES6: Es/DCO of a track circuit
  ACCM ES7: Es/DCO of a station signal
  ACCM ES8: Es/DCO of a shunting signal
  ACCM ESL1: Es/IS of a line circuit
  ACCM ESL2: Es/DCO of a line circuit
  ACCM ESL3: Es/DCO of a line signal
  ACCM T1: RTV on the line
  ACCM T2: RTV on a station track
  ACCM U1: Shunting areas
  ACCM U2: Es/DCO of a zone
  ACCM U3: Es/IS of a zone
  ACCM U4: MD
  IEAT 1: Scope of the RSC rules
  IEAT 2: What RSC does
  IEAT 3: Codes and their speeds
  IEAT 4: Sequences of codes
  IEAT 5.1: RSC checks before departure
  IEAT 5.2: Using RSC on the run
  IEAT 5.3: RSC at signals at danger, and other special cases
  IEAT 5.4: Excluding RSC for a block fault
  IEAT 6: RSC faults on board
  IEAT 7: What the Vigilante does
  IEAT 8: Testing and using the Vigilante
  IEAT 9: What SCMT does
  IEAT 10: SCMT equipment, buttons and icons
  IEAT 11: SCMT modes
  IEAT 12: What each mode supervises
  IEAT 13: Switching on and off
  IEAT 14: Isolating the unit
  IEAT 15: Where SCMT starts and ends
  IEAT 16: Excluding and reincluding SCMT
  IEAT 17: Switching RSC on and off
  IEAT 18: Excluding and reincluding RSC
  IEAT 19: Train data
  IEAT 20: Manovra
  IEAT 21: "Operating rules: INFILL, VMC, departures"
  IEAT 22: Taking over the vehicle
  IEAT 23: Shunting movements
  IEAT 24: When to enter train data
  IEAT 25: The driver's speeds in each mode
  IEAT 26.1: Emergency braking
  IEAT 26.2: Restarting after a fault on board
  IEAT 26.3: Sample fault displays
  IEAT 26.4: Reporting an exclusion made on board
  IEAT 26.5.1: Authorising Supero Rosso
  IEAT 26.5.2: Implicit authorisations
  IEAT 26.5.3: Performing Supero Rosso
  IEAT 26.5.4: When Supero Rosso is needed
  IEAT 26.6: Excluding SCMT for a ground fault
  IEAT 26.7: Excluding RSC for a ground fault
  IEAT 26.8: Restarting after a faulty PI or TRAIN-TRIP
  IEAT 26.9: Lost information that does not brake
  IEAT 26.10: Faults of the unit
  IEAT 26.11: SCMT fails to activate
  IEAT 26.12: No code in a coded zone
  IEAT 27: End of service
  IEAT 28: What Baseline 3 does on each kind of line
  IEAT 29: SSC equipment, buttons and icons
  IEAT 30: Baseline 3 modes
  IEAT 31: What each Baseline 3 mode supervises
  IEAT 32: Baseline 3, switching on and off
  IEAT 33: Baseline 3, isolating the unit
  IEAT 34: Baseline 3, where SCMT starts and ends
  IEAT 35: Baseline 3, excluding SCMT
  IEAT 36: Baseline 3, switching and excluding RSC
  IEAT 37: Activating and excluding SSC
  IEAT 38: Baseline 3, train data
  IEAT 39: Baseline 3, Manovra
  IEAT 40: Baseline 3, operating rules
  IEAT 41: Baseline 3, taking over the vehicle
  IEAT 42: Baseline 3, shunting movements
  IEAT 43: Baseline 3, when to enter train data
  IEAT 44: Baseline 3, the driver's speeds
  IEAT 45.1: Baseline 3, emergency braking
  IEAT 45.2: Baseline 3, restarting after a brake for RSC or a fault
  IEAT 45.3: Baseline 3, sample fault displays
  IEAT 45.4: Baseline 3, reporting an exclusion made on board
  IEAT 45.5: Baseline 3, Supero Rosso
  IEAT 45.6: Baseline 3, excluding SCMT for a ground fault
  IEAT 45.7: Baseline 3, excluding RSC for a ground fault
  IEAT 45.8: Excluding SSC for a ground fault
  IEAT 45.9: Baseline 3, restarting after a faulty PI
  IEAT 45.10: Baseline 3, faults that do not brake
  IEAT 45.11: Baseline 3, faults of the unit
  IEAT 45.12: SCMT or SSC fails to activate
  IEAT 45.13: Logbook entries and notices
  IEAT 45.14: Baseline 3, no code in a coded zone
  IEAT 46: Baseline 3, end of service
  IEAT 47: The speedometer
  IEAT 48: The event recorder

# What is deliberately not built, whole articles or parts of them.
left_out:
  ACCM 1: The diagnostic terminals, the PT posts, and the summary of diagnostics sent to SCC/M.
  ACCM 3.2: The equipment's power supply holds no operating rule. A dip at the points is ACCM 7.1.7.
  ACCM 3.4: The emergency post with its Tp regime, and the CU levers, are named, but their working is not described.
  ACCM 4.4: The maintenance operations that Es/IS of the lit letters unlocks are not described. A signal's letters are excluded together.
  ACCM 6.2: The electronic keys are commands of the maintainer's post, not objects that can be lost or handed on.
  ACCM 6.3: No key selects a terminal's user; the seat that a person holds does.
  ACCM 7.1.8: The cameras show no picture. The DCO states what the check found.
  ACCM 8.1: It only points to another standard.
  ACCM 10.1: It assigns responsibility, and leaves the judgement to the maintainer.
  ACCM 10.2: The choice of regime is the DCO's judgement.
  ACCM 10.3: Works under interruption follow local rules that the rulebook does not contain.
  ACCM 11.1: It only lists the two regimes.
  ACCM 11.2: As ACCM 10.3.
  ACCM 12.1: It only lists the two regimes.
  ACCM 12.2: As ACCM 10.3.
  IEAT 1: It states the scope, and holds no rule.
  IEAT 9: Speed control lost for a reason that the train data do not show (note 2).
  IEAT 10: The unpowered desk, the clock and brightness settings, seals, and the spare panel.
  IEAT 26.3: The page is missing from the available text.
  IEAT 45.3: It only points to the driver's manual.
