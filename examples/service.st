"A store of notes over HTTP: service.st [PORT]

	curl -X PUT -H 'Content-Type: text/plain' -d 'Buy wool' localhost:8080/monday
	curl localhost:8080/"

notes := Dictionary new.
lock := Mutex new.
server := ZnServer on: (Smalltalk arguments at: 1 ifAbsent: [ '8080' ]) asInteger.
server bindingAddress: 'localhost'; onRequestRespond: [ :request |
	lock critical: [
		request method = #PUT ifTrue: [ notes at: request uri path put: request contents asString ].
		ZnResponse ok: (ZnEntity json: (STONJSON toString: notes)) ] ].
server start.
Stdio stdout print: server localUrl; lf; flush.
server waitUntilStopped
