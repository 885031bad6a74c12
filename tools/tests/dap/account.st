Class { #name : 'Account', #superclass : 'Object', #instVars : [ 'balance' ] }
Account >> deposit: amount [
	balance := (balance ifNil: [ 0 ]) + amount.
	^ balance
]
account := Account new.
squares := (1 to: 5000) collect: [ :each | each * each ].
#(1 2 3) do: [ :each |
	account deposit: each ].
(account deposit: 0) printNl.
Stdio stderr nextPutLine: 'fünf € ' , Smalltalk arguments size printString
