Extension { #name : #Integer }

{ #category : #'*Shapes' }
Integer >> asSquare [ ^ Square side: self ]
