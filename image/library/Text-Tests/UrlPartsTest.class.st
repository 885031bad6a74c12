"
Reading, changing and printing URLs.
"
Class {
	#name : 'UrlPartsTest',
	#superclass : 'TestCase',
	#category : 'Text-Tests',
	#package : 'Text-Tests'
}

{ #category : 'tests' }
UrlPartsTest >> testParts [
	| url |
	url := 'HTTPS://me:p%40ss@Example.org:8080/a+b/c%20d/?x=1+2&flag#top' asUrl.
	self
		assert: { url scheme. url username. url password. url host. url port }
		equals: #( https 'me' 'p@ss' 'example.org' 8080 ).
	self assert: url pathSegments asArray equals: #( 'a+b' 'c d' $/ ).
	self assert: { url queryAt: 'x'. url queryAt: 'flag'. url fragment } equals: #( '1 2' nil 'top' ).
	self assert: url printString asUrl equals: url.
	self should: [ 'http://example.org:port/' asUrl ] raise: ZnPortNotANumber.
	self should: [ ('http://a' , String crlf , 'b/') asUrl ] raise: Error
]

{ #category : 'tests' }
UrlPartsTest >> testPrintingRoundTrips [
	#( 'http://example.org/' 'http://[::1]:81/a/?b=c' 'file:///a/b%20c' 'mailto:me@example.org' '/a/b#c' ) do: [ :each |
		self assert: each asUrl printString equals: each ].
	self assert: '/a/b c' asFileReference asUrl asFileReference equals: '/a/b c' asFileReference
]

{ #category : 'tests' }
UrlPartsTest >> testBuilding [
	self
		assert: ('http://example.org' asUrl / 'a/b' ? (#n -> 1) & (#s -> 'é')) printString
		equals: 'http://example.org/a/b?n=1&s=%C3%A9'
]

{ #category : 'tests' }
UrlPartsTest >> testRelativeReferences [
	#( 'x' 'http://h/a/b/x' '../x?r' 'http://h/a/x?r' '/x' 'http://h/x' '#f' 'http://h/a/b/c?q#f' '.' 'http://h/a/b/'
	'../../../x' 'http://h/x' '//k/x' 'http://k/x' 'ftp://k/' 'ftp://k/' ) pairsDo: [ :link :target |
		self assert: ('http://h/a/b/c?q' asUrl withRelativeReference: link) printString equals: target ]
]

{ #category : 'tests' }
UrlPartsTest >> testEmptyAndEncodedSegmentsSurvive [
	#( 'http://h/a//b//' 'http://h/a%2Fb/%2F' 'urn:isbn:12' 'tel:123' 'http://h/a;b=c@d?e=/,#$' ) do: [ :each |
		self assert: each asUrl printString equals: each ]
]

{ #category : 'tests' }
UrlPartsTest >> testEncodedDotsCannotClimb [
	self assert: 'http://h/a/%2e%2E/%2E./b' asUrl printString equals: 'http://h/b'
]

{ #category : 'tests' }
UrlPartsTest >> testGrowingLeavesTheOriginal [
	| url |
	url := 'http://example.org' asUrl.
	self assert: (url / #( 'docs' 'a.html' )) printString equals: 'http://example.org/docs/a.html'.
	self assert: (url / 7 / 'x/' ? (#a -> 1)) printString equals: 'http://example.org/7/x/?a=1'.
	self assert: url printString equals: 'http://example.org/'
]

{ #category : 'tests' }
UrlPartsTest >> testCredentialsStayWithTheirHost [
	| base |
	base := 'https://me:secret@h:8443/a' asUrl.
	self assert: (base + '//k/x') printString equals: 'https://k/x'.
	self assert: ('//k/x' asUrl inContextOf: base) printString equals: 'https://k/x'.
	self assert: ('/x' asUrl inContextOf: base) printString equals: 'https://me:secret@h:8443/x'
]

{ #category : 'tests' }
UrlPartsTest >> testTheUsualPortIsNone [
	self assert: (Set with: 'http://h:80/' asUrl with: 'http://h' asUrl) size equals: 1.
	self deny: 'http://h:443/' asUrl equals: 'http://h' asUrl
]

{ #category : 'tests' }
UrlPartsTest >> testRepeatedKeys [
	| url |
	url := '/?a=1&b&a=2' asUrl.
	self assert: (url queryAt: 'a') equals: #( '1' '2' ).
	self assert: url copy printString equals: '/?a=1&a=2&b'.
	self assert: url query equals: url query copy.
	ZnMaximumNumberOfDictionaryEntries
		value: 2
		during: [ self should: [ '/?a&b&c' asUrl ] raise: ZnTooManyDictionaryEntries ]
]
