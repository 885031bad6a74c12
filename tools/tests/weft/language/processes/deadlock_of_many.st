Object >> take: first then: second meeting: mine and: theirs [ first critical: [ mine signal. theirs wait. second critical: [ ] ] ]
left := Mutex new. right := Mutex new. one := Semaphore new. other := Semaphore new.
[ nil take: left then: right meeting: one and: other ] forkNamed: 'lefty'.

"A timer is no deadlock."
[ 5 milliSeconds wait. #timer printNl ] fork. "=> #timer"
nil take: right then: left meeting: other and: one

"stderr: Deadlock"
"stderr: main, waiting"
"stderr: lefty, waiting"
"stderr: deadlock_of_many.st:3"
"stderr: deadlock_of_many.st:7"
"exit: 1"
