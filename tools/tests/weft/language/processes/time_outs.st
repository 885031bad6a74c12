([ 1 ] valueWithin: 1 hour onTimeout: [ #late ]) printNl. "=> 1"
([ [ ] repeat ] valueWithin: 2 milliSeconds onTimeout: [ #busy ]) printNl. "=> #busy"
([ Semaphore new wait ] valueWithin: 2 milliSeconds onTimeout: [ #waiting ]) printNl. "=> #waiting"
([ [ 1 hour wait ] on: Error do: [ #error ] ] valueWithin: 2 milliSeconds onTimeout: [ #delayed ]) printNl. "=> #delayed"
([ Generator on: [ :out | [ ] repeat ] ] valueWithin: 20 milliSeconds onTimeout: [ #generator ]) printNl. "=> #generator"
([ Coroutine start: [ :parent | [ ] repeat ] ] valueWithin: 20 milliSeconds onTimeout: [ #coroutine ]) printNl. "=> #coroutine"

"Each of nested limits is its own."
([ [ 1 hour wait ] valueWithin: 2 milliSeconds onTimeout: [ #inner ] ] valueWithin: 1 hour onTimeout: [ #outer ]) printNl. "=> #inner"
([ [ 1 hour wait ] valueWithin: 1 hour onTimeout: [ #inner ] ] valueWithin: 2 milliSeconds onTimeout: [ #outer ]) printNl. "=> #outer"

"A cleanup that has begun is finished."
depth := 0.
[ [ [ ] ensure: [ depth := depth + 1. 3 milliSeconds wait. depth := depth - 1 ] ] repeat ] valueWithin: 10 milliSeconds onTimeout: [ ].
depth printNl. "=> 0"

"A limit that is not reached leaves nothing behind."
Object >> early [ [ ^ #early ] valueWithin: 1 hour onTimeout: [ ^ #late ] ]
nil early printNl. "=> #early"
[ Process allInstances size = 1 ] whileFalse: [ 1 milliSeconds wait ].

"A delay is never short, even if its process is suspended and resumed meanwhile."
sleeper := [ | start | start := Processor clock. (Delay forMilliseconds: 20) wait. Processor clock - start >= 20000 ] future.
(Process allInstances copyWithout: Processor activeProcess) do: [ :each | each suspend; resumeUnlessTerminated ].
sleeper value printNl. "=> true"
