input := 'in.txt' asFileReference readStream.
output := 'out.txt' asFileReference writeStream.
output nextPutAll: 'before'; flush.
(Smalltalk snapshotTo: 'app.image') ifTrue: [
	"This one must not be taken for either of the old ones."
	fresh := 'in.txt' asFileReference readStream.
	isRefused := [ :use | [ use value. false ] on: Error do: [ :e | e messageText includesSubstring: 'closed' ] ].
	{ input closed. output closed } printNl.
	{ isRefused value: [ input next ]. isRefused value: [ output nextPutAll: 'after'; flush ] } printNl.
	fresh upToEnd printNl ]
