"Feeds the library's network readers with changed copies of good input: http.st [ROUNDS [SEED]]

A fault is an exception that the reader does not promise, a hang, or a message that reads differently once it has been
written out again. Each is printed with its input in hex, and makes the exit code 1."

rounds := (Smalltalk arguments at: 1 ifAbsent: [ '10000' ]) asInteger.
random := Random seed: (Smalltalk arguments at: 2 ifAbsent: [ '1' ]) asInteger.
bytes := [ :text | (text copyReplaceAll: '|' with: String crlf) asByteArray ].
zipped := (GZipWriteStream on: ByteArray new) nextPutAll: ('text ' repeat: 50); contents.
parts := '--b|Content-Disposition: form-data; name="a"||1|--b|Content-Disposition: form-data; name="f"; filename="x"|Content-Type: image/png||2|--b--|'.

rewritten := [ :message |
	| copy |
	copy := message class readFrom: (ByteArray streamContents: [ :out | message copy writeOn: out ]) readStream.
	((message headers includesKey: 'Content-Encoding') or: [ (message entity ifNil: [ copy entity ]) isNil or: [
		(message entity ifNil: [ #[ ] ]) asByteArray = (copy entity ifNil: [ #[ ] ]) asByteArray ] ])
		ifFalse: [ AssertionFailure signal: 'The body has changed' ] ].
request := [ :in |
	| it |
	it := ZnRequest readFrom: in.
	it uri; cookies; acceptsEncodingGzip; wantsConnectionClose.
	(it entity isKindOf: ZnMultiPartFormDataEntity) ifTrue: [ it entity partsDo: [ :each | each fieldName; fileName ] ].
	rewritten value: it ].
response := [ :in |
	| it |
	it := ZnResponse readFrom: in.
	it cookies do: [ :each | (ZnCookie fromString: each for: 'http://localhost/a/b' asZnUrl) isExpired; nameValueString ].
	rewritten value: it ].
frame := [ :in | [ in atEnd ] whileFalse: [ ZnWebSocketFrame readFrom: in masked: true limit: 100000 ] ].
events := [ :in | [ (ZnServerSentEvent readFrom: in) isNil ] whileFalse ].

samples := {
	request -> (bytes value: 'GET /a/%C3%A9/../b?x=1&y=%20 HTTP/1.1|Host: a|Cookie: a=b; c=d|Accept-Encoding: gzip;q=0.5||').
	request -> (bytes value: 'POST http://a:80/ HTTP/1.0|Content-Type: application/x-www-form-urlencoded|Content-Length: 9||a=1&b=%41').
	request -> (bytes value: 'PUT / HTTP/1.1|Content-Type: text/plain;charset="latin1"|Transfer-Encoding: chunked||2;x|ab|A|0123456789|0|T: v||').
	request -> (bytes value: 'POST / HTTP/1.1|Content-Type: multipart/form-data; boundary=b|Content-Length: ' , (bytes value: parts) size printString , '||' , parts).
	response -> ((bytes value: 'HTTP/1.1 200 OK|Content-Type: text/html|Content-Encoding: gzip||') , zipped).
	response -> (bytes value: 'HTTP/1.1 302 Found|Set-Cookie: a=b; Max-Age=5; Path=/|Set-Cookie: c=; Expires=Sat, 03 Feb 2001 04:05:06 GMT|Transfer-Encoding: chunked||1|x|0|A: b| c||').
	frame -> #[ 1 130 1 2 3 4 65 66 137 128 0 0 0 0 128 254 0 2 9 9 9 9 1 2 130 255 0 0 0 0 0 0 0 1 1 1 1 1 7 ].
	events -> (bytes value: ': note|event: e|id: 1|retry: 5|data: a|data: b||') }.
promised := ZnParseError , ZnEntityTooLarge , ZnTooManyDictionaryEntries , ZnCharacterEncodingError , ZnPortNotANumber , InflateError , ConnectionClosed.

pick := [ :items | items at: (random nextInteger: items size) ].
change := [ :input |
	| start stop insert |
	start := random nextInteger: input size + 1.
	stop := start + (pick value: #( 0 0 1 1 1 2 8 )) min: input size + 1.
	insert := (pick value: {
		[ #[ ] ].
		[ ByteArray with: (random nextInteger: 256) - 1 ].
		[ bytes value: (pick value: #( '|' '||' ';' ':' '=' '"' '%' '/' '-' ' ' '0' '9' 'FFFFFFFFFFFFFFF' '--b' 'Content-Length: 1|' )) ].
		[ | other | other := (pick value: samples) value. (other allButFirst: (random nextInteger: other size) - 1) in: [ :it | it first: (it size min: 40) ] ] }) value.
	(input first: start - 1) , insert , (input allButFirst: stop - 1) ].

accepted := faults := 0.
rounds timesRepeat: [
	| sample input |
	sample := pick value: samples.
	input := (1 to: (random nextInteger: 3)) inject: sample value into: [ :last :each | change value: last ].
	[
		[ [ sample key value: input readStream. accepted := accepted + 1 ] on: promised do: [ ] ]
			valueWithin: 20 seconds
			onTimeout: [ Error signal: 'The reader hangs' ] ]
		on: Error
		do: [ :error | faults := faults + 1. (error description , ' ' , input hex) displayNl ] ].
('{1} inputs, {2} accepted, {3} faults' format: { rounds. accepted. faults }) displayNl.
Smalltalk exit: (faults min: 1)
