"Waiting for a cleanup that never ends is a deadlock too."
started := Semaphore new.
stuck := [ [ started signal. 1 hour wait ] ensure: [ Semaphore new wait ] ] forkNamed: 'stuck'.
started wait.
stuck terminate

"stderr: Deadlock"
"stderr: stuck, waiting"
"stderr: Process>>terminate"
"exit: 1"
