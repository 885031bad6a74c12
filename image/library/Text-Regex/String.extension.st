Extension { #name : 'String' }

{ #category : '*Text-Regex' }
String >> asRegex [
	^ RxCache matcherFor: self
]

{ #category : '*Text-Regex' }
String >> asRegexIgnoringCase [
	^ RxMatcher forString: self ignoreCase: true
]

{ #category : '*Text-Regex' }
String >> matchesRegex: pattern [
	^ pattern asRegex matches: self
]

{ #category : '*Text-Regex' }
String >> matchesRegexIgnoringCase: pattern [
	^ pattern asRegexIgnoringCase matches: self
]

{ #category : '*Text-Regex' }
String >> prefixMatchesRegex: pattern [
	^ pattern asRegex matchesPrefix: self
]

{ #category : '*Text-Regex' }
String >> prefixMatchesRegexIgnoringCase: pattern [
	^ pattern asRegexIgnoringCase matchesPrefix: self
]

{ #category : '*Text-Regex' }
String >> search: aString [
	^ self asRegex search: aString
]

{ #category : '*Text-Regex' }
String >> allRegexMatches: pattern [
	^ pattern asRegex matchesIn: self
]

{ #category : '*Text-Regex' }
String >> allRangesOfRegexMatches: pattern [
	^ pattern asRegex matchingRangesIn: self
]

{ #category : '*Text-Regex' }
String >> regex: pattern matchesDo: aBlock [
	pattern asRegex matchesIn: self do: aBlock
]

{ #category : '*Text-Regex' }
String >> regex: pattern matchesCollect: aBlock [
	^ pattern asRegex matchesIn: self collect: aBlock
]

{ #category : '*Text-Regex' }
String >> copyWithRegex: pattern matchesReplacedWith: aString [
	^ pattern asRegex copy: self replacingMatchesWith: aString
]

{ #category : '*Text-Regex' }
String >> copyWithRegex: pattern matchesTranslatedUsing: aBlock [
	^ pattern asRegex copy: self translatingMatchesUsing: aBlock
]
