"Prints its URL, and serves until it is stopped. With a PEM file as its argument it serves HTTPS."

echo := ZnWebSocketDelegate handler: [ :socket | socket runWith: [ :message | socket sendMessage: message ] ].
text := [ :object | ZnResponse ok: (ZnEntity text: object asString) ].
say := [ :object | Stdio stdout print: object; lf; flush ].
server := Smalltalk arguments
	ifEmpty: [ ZnServer on: 0 ]
	ifNotEmpty: [ :arguments | (ZnSecureServer on: 0) certificate: arguments first; yourself ].
server bindingAddress: 'localhost'; useGzipCompressionAndChunking: true; delegate: (ZnPrefixMappingDelegate new
	map: '/' to: [ :request | text value: 'hello' ];
	map: 'echo' to: [ :request | ZnResponse ok: request entity ];
	map: 'upload' to: [ :request | text value: (request entity partNamed: 'file') contents size ];
	map: 'fail' to: [ :request | 1 / 0 ];
	map: 'slow' to: [ :request | say value: #entered. [ server isRunning ] whileTrue: [ 5 milliSeconds wait ]. text value: 'finished' ];
	map: 'events' to: [ :request | ZnResponse events: [ :out | out send: 'one'; send: 'two' ] ];
	map: 'files' to: (ZnStaticFileServerDelegate new prefixFromString: 'files'; directory: 'site'; yourself);
	map: 'socket' to: echo).
server start.
say value: server localUrl.
server waitUntilStopped
