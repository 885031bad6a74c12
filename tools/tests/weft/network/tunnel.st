"A proxy that tunnels one connection to a secure server."
server := (ZnSecureServer on: 0) certificate: 'server.pem'; bindingAddress: 'localhost'; yourself.
server onRequestRespond: [ :request | ZnResponse ok: (ZnEntity text: 'through') ]; start.
listener := Socket newTCP listenOn: 0 backlogSize: 1 interface: NetNameResolver loopBackAddress.
copy := [ :from :to | [ [ [ to sendData: from receiveData ] repeat ] on: NetworkError do: [ ] ] fork ].
[
	| near far |
	near := listener waitForAcceptFor: 60.
	(near receiveData asString lines first = ('CONNECT localhost:' , server port printString , ' HTTP/1.1')) printNl.
	far := Socket newTCP connectTo: NetNameResolver loopBackAddress port: server port; yourself.
	near sendData: 'HTTP/1.1 200 OK' , String crlf , String crlf.
	copy value: near value: far; value: far value: near ] fork.
(ZnClient new
	proxy: 'http://localhost:' , listener localPort printString;
	trustCertificate: 'root.pem';
	get: server localUrl) displayNl
