"
The fixed names, numbers and limits of HTTP.
"
Class {
	#name : 'ZnConstants',
	#superclass : 'Object',
	#classVars : [
		'Reasons'
	],
	#category : 'Zinc-HTTP',
	#package : 'Zinc-HTTP'
}

{ #category : 'names' }
ZnConstants class >> defaultHTTPVersion [
	^ 'HTTP/1.1'
]

{ #category : 'names' }
ZnConstants class >> knownHTTPVersions [
	^ #( 'HTTP/1.0' 'HTTP/1.1' )
]

{ #category : 'names' }
ZnConstants class >> knownHTTPMethods [
	^ #( GET POST PUT DELETE HEAD PATCH OPTIONS QUERY TRACE CONNECT COPY LOCK MKCOL MOVE PROPFIND PROPPATCH REPORT UNLOCK )
]

{ #category : 'names' }
ZnConstants class >> frameworkName [
	^ 'Weft (Zinc API)'
]

{ #category : 'names' }
ZnConstants class >> frameworkNameAndVersion [
	^ self frameworkName
]

{ #category : 'names' }
ZnConstants class >> defaultServerString [
	^ self frameworkName
]

{ #category : 'names' }
ZnConstants class >> defaultUserAgent [
	^ self frameworkName
]

{ #category : 'names' }
ZnConstants class >> remoteAddressHeader [
	"A server sets it on each request, whatever the client sent."
	^ 'X-Zinc-Remote-Address'
]

{ #category : 'limits' }
ZnConstants class >> maximumLineLength [
	^ 8192
]

{ #category : 'limits' }
ZnConstants class >> maximumHeadSize [
	^ 32768
]

{ #category : 'limits' }
ZnConstants class >> maximumNumberOfHeaders [
	^ 256
]

{ #category : 'status codes' }
ZnConstants class >> httpStatusCodes [
	| reasons |
	Reasons ifNotNil: [ ^ Reasons ].
	reasons := Dictionary new.
	self officialHTTPStatusCodesSpec pairsDo: [ :code :reason | reasons at: code put: reason ].
	^ Reasons := reasons
]

{ #category : 'status codes' }
ZnConstants class >> officialHTTPStatusCodesSpec [
	^ #( 100 'Continue' 101 'Switching Protocols' 102 'Processing' 103 'Early Hints'
		200 'OK' 201 'Created' 202 'Accepted' 203 'Non-Authoritative Information' 204 'No Content' 205 'Reset Content'
		206 'Partial Content' 207 'Multi-Status'
		300 'Multiple Choices' 301 'Moved Permanently' 302 'Found' 303 'See Other' 304 'Not Modified'
		307 'Temporary Redirect' 308 'Permanent Redirect'
		400 'Bad Request' 401 'Unauthorized' 402 'Payment Required' 403 'Forbidden' 404 'Not Found' 405 'Method Not Allowed'
		406 'Not Acceptable' 407 'Proxy Authentication Required' 408 'Request Timeout' 409 'Conflict' 410 'Gone'
		411 'Length Required' 412 'Precondition Failed' 413 'Content Too Large' 414 'URI Too Long'
		415 'Unsupported Media Type' 416 'Range Not Satisfiable' 417 'Expectation Failed' 421 'Misdirected Request'
		422 'Unprocessable Content' 423 'Locked' 424 'Failed Dependency' 425 'Too Early' 426 'Upgrade Required'
		428 'Precondition Required' 429 'Too Many Requests' 431 'Request Header Fields Too Large'
		451 'Unavailable For Legal Reasons'
		500 'Internal Server Error' 501 'Not Implemented' 502 'Bad Gateway' 503 'Service Unavailable' 504 'Gateway Timeout'
		505 'HTTP Version Not Supported' 507 'Insufficient Storage' 511 'Network Authentication Required' )
]
