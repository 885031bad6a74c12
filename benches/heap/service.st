"The JSON service, with a gigabyte of records. Each request replaces twenty. Prints its port."
n := 6600000.
record := [ :i | Array with: i printString with: (Array new: 6) with: i -> i ].
cache := (1 to: n) collect: record.
turn := 0.
server := ZnServer on: 0.
server bindingAddress: 'localhost'; onRequestRespond: [ :request |
	| first |
	"Two handlers may take the same turn, which does no harm."
	first := turn := turn + 20.
	first to: first + 19 do: [ :i | cache at: i * 7919 \\ n + 1 put: (record value: i) ].
	ZnResponse ok: (ZnEntity json: (STONJSON toString: (Dictionary new at: 'message' put: 'Hello'; at: 'state' put: first; yourself))) ].
server start.
Stdio stdout print: server port; lf; flush.
server waitUntilStopped
