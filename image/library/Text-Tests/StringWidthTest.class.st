"
A String behaves alike whether it is held in bytes or in words.
"
Class {
	#name : 'StringWidthTest',
	#superclass : 'TestCase',
	#category : 'Text-Tests',
	#package : 'Text-Tests'
}

{ #category : 'tests' }
StringWidthTest >> testEqualStringsHashAlike [
	0 to: 20 do: [ :size |
		| narrow |
		narrow := 'héllo, wörld of strings' first: size.
		{ narrow asWideString. narrow asSymbol. narrow asWideString asSymbol } do: [ :other |
			self assert: narrow equals: other.
			self assert: other equals: narrow.
			self assert: narrow hash equals: other hash ] ]
]

{ #category : 'tests' }
StringWidthTest >> testSimilarStringsHashApart [
	self assert: ((1 to: 5000) collect: [ :each | ('key' , each printString) hash \\ 8192 ]) asSet size > 3500
]

{ #category : 'tests' }
StringWidthTest >> testOrder [
	self assert: #( 'λ' 'b' 'ab' 'B' '' 'a' 'é' ) sorted equals: #( '' 'B' 'a' 'ab' 'b' 'é' 'λ' ).
	self assert: 'ab' asWideString < 'b'.
	self assert: ('ÉΛ' sameAs: 'éλ').
	self should: [ 'a' < 3 ] raise: Error
]

{ #category : 'tests' }
StringWidthTest >> testStoringWidens [
	| string holder |
	string := 'abc' copy.
	holder := { string }.
	string at: 2 put: $λ.
	self assert: holder first equals: 'aλc'.
	self assert: string class equals: WideString
]

{ #category : 'tests' }
StringWidthTest >> testFailedStoresChangeNothing [
	| string |
	string := 'abc' copy.
	self should: [ string at: 4 put: $λ ] raise: SubscriptOutOfBounds.
	self should: [ string at: 1 put: 65 ] raise: Error.
	self should: [ 'abc' at: 1 put: $λ ] raise: ModificationForbidden.
	self should: [ #abc at: 1 put: $x ] raise: Error.
	self assert: string class equals: ByteString
]

{ #category : 'tests' }
StringWidthTest >> testBuildingWidens [
	self assert: 'a' , 'λ' , 'b' equals: 'aλb'.
	self assert: 'a' , #( $λ ) equals: 'aλ'.
	self assert: (String with: $a with: $λ with: $b) equals: 'aλb'.
	self assert: ('abc' copyReplaceAll: 'b' with: 'λλ') equals: 'aλλc'.
	self assert: ('a' padLeftTo: 3 with: $λ) equals: 'λλa'.
	self assert: ('abc' collect: [ :each | each == $b ifTrue: [ $λ ] ifFalse: [ each ] ]) equals: 'aλc'
]

{ #category : 'tests' }
StringWidthTest >> testSearchingAcrossWidths [
	self assert: ('aλbc' findString: 'bc') equals: 3.
	self assert: ('abc' findString: 'bc' asWideString) equals: 2.
	self assert: ('a»c' findString: 'λ') equals: 0.
	self assert: ('a»c' indexOf: $λ) equals: 0.
	self assert: ('abc' indexOf: $c startingAt: 9) equals: 0.
	self assert: ('λab' endsWith: 'ab')
]

{ #category : 'tests' }
StringWidthTest >> testCopyingOutOfBounds [
	self assert: ('abc' copyFrom: 4 to: 3) equals: ''.
	self should: [ 'abc' copyFrom: 2 to: 4 ] raise: Error.
	self should: [ 'abc' copyFrom: 0 to: 1 ] raise: Error
]

{ #category : 'tests' }
StringWidthTest >> testSymbols [
	self assert: 'ab' asWideString asSymbol identicalTo: #ab.
	self assert: 'λ' asSymbol class equals: WideSymbol.
	self assert: #( #a #a:b: #+ #'a b' #'' #'a:b' ) printString equals: '#(#a #a:b: #+ #''a b'' #'''' #''a:b'')'.
	self assert: #abc asString class equals: ByteString.
	self assert: (Symbol findInterned: 'no such' , ' symbol') isNil
]

{ #category : 'tests' }
StringWidthTest >> testPiecesAcrossWidths [
	self assert: ('aλb»c' substrings: 'λ') equals: #( 'a' 'b»c' ).
	self assert: ('a»b' substrings: 'λ') equals: #( 'a»b' ).
	self assert: ('λ,' splitOn: $,) asArray equals: #( 'λ' '' ).
	self assert: 'λ<r><l><r>b' expandMacros lines equals: #( 'λ' '' 'b' ).
	self assert: ('λ' join: #( 'a' '' 'b' )) equals: 'aλλb'.
	self assert: ('λ' join: #(  )) equals: ''.
	self assert: ('aaab' copyReplaceAll: 'aa' with: 'λ') equals: 'λab'.
	self assert: ('λaλ' copyReplaceAll: 'λ' with: '') equals: 'a'.
	self assert: 'aλb' reversed equals: 'bλa'
]
