server := (ZnServer on: 0) bindingAddress: 'localhost'; onRequestRespond: [ :request | ZnResponse ok: (ZnEntity text: 'served') ]; start; yourself.
client := ZnClient new get: server localUrl; yourself.
socket := Socket newTCP connectTo: NetNameResolver loopBackAddress port: server port.
waiter := [ socket waitForDataFor: nil ifClosed: [ #closed ] ifTimedOut: [ ] ] future.
(Smalltalk snapshotTo: 'saved.image') ifTrue: [ waiter value printNl ].
{ socket isConnected. client get: server localUrl } printNl
