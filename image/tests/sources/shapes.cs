'Filed out on 1 May 2001'!
Object subclass: #Square
	instanceVariableNames: 'side corner'
	classVariableNames: 'Unit'
	poolDictionaries: ''
	category: 'Shapes'!
!Square commentStamp: '' prior: 0!
Four sides!! Née carré.!

!Square methodsFor: 'printing' stamp: ''!
shout
	^ 'Voilà!!'!
area
	^ side * side! !

Square class
	instanceVariableNames: 'made'!

!Square class methodsFor: 'class initialization'!
initialize
	made := 0! !

Square << #Tile slots: { #colour . #glaze }; traits: { TNamed }; package: 'Shapes'!
Square initialize!
Square new shout displayNl!
