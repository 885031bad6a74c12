"A test for each way of ending."
Class { #name : 'MixedTest', #superclass : 'TestCase' }

MixedTest >> testPass [ self assert: 2 + 2 equals: 4 ]

MixedTest >> testFailure [
	self assert: 2 + 2 equals: 5
]

MixedTest >> testError [ self divide ]

MixedTest >> divide [ ^ 1 / 0 ]

MixedTest >> testSkip [ self skip: 'not today' ]

MixedTest >> testExpectedFailure [ <expectedFailure> self fail ]

MixedTest >> testUnexpectedPass [ <expectedFailure> self assert: true ]

MixedTest >> testHostileMessage [ self fail: '<a b="&">]]>λ' , String lf , (String with: (Character value: 0)) ]
