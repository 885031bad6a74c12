"Takes the URL of server.st, whose certificate is for localhost and was signed by root.pem."

url := Smalltalk arguments first asZnUrl.
try := [ :block | ([ block value: (ZnClient new url: url; yourself) ] on: TLSError do: [ #refused ]) displayNl ].
try value: [ :client | client get ].
try value: [ :client | client trustCertificate: 'root.pem'; get ].
try value: [ :client | client trustCertificate: 'root.pem'; host: '127.0.0.1'; get ].
try value: [ :client | client disableCertificateVerification; host: '127.0.0.1'; get ].

ZdcPluginSSLSession trustCertificate: 'root.pem'.
bytes := (1 to: 3000000) collect: [ :each | each \\ 251 ] as: ByteArray.
try value: [ :client | (client post: '/echo' contents: bytes) = bytes ].
socket := ZnWebSocket to: (url / 'socket' scheme: #wss; yourself).
(socket sendMessage: 'sealed'; readMessage) displayNl.

"An upgrade of a connection that has carried plain text."
listener := Socket newTCP listenOn: 0 backlogSize: 1 interface: NetNameResolver loopBackAddress.
[
	| plain secure |
	plain := ZdcSocketStream on: (listener waitForAcceptFor: 60).
	plain nextPutAllFlush: plain nextLine , #[ 13 10 ].
	secure := ZdcSecureSocketStream on: plain socket.
	secure sslSession certificateName: 'server.pem'.
	secure accept; nextPutAll: 'upgraded'; close ] fork.
plain := ZdcSocketStream openConnectionToHostNamed: 'localhost' port: listener localPort.
plain sendCommand: 'STARTTLS'; nextLine.
((ZdcSecureSocketStream on: plain socket) connect; upToEnd) asString displayNl.

ZdcPluginSSLSession resetTrust; disableCertificateVerificationFor: '127.0.0.1'.
try value: [ :client | client get ].
try value: [ :client | client host: '127.0.0.1'; get ]
