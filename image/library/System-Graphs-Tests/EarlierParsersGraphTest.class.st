"
A graph that release 0ca59c6 wrote, of two matchers and a NumberParser. The first matcher holds a block of each kind that RxParser makes. It is never written again.
"
Class {
	#name : 'EarlierParsersGraphTest',
	#superclass : 'TestCase',
	#category : 'System-Graphs-Tests',
	#package : 'System-Graphs-Tests'
}

{ #category : 'tests' }
EarlierParsersGraphTest >> testItOpensWhole [
	| objects |
	objects := ObjectGraph fromBytes: self bytes.
	self assert: (objects first subexpression: 2) equals: 'Ab1'.
	self assert: (objects first matches: 'c-xe ').
	self deny: (objects first matches: 'c-ye ').
	self assert: (objects second matchesIn: 'aac ac c') asArray equals: #( 'aac' 'ac' ).
	self deny: objects third atEnd.
	self assert: (objects third nextIntegerBase: 10 ifFail: [ #blank ]) equals: #blank
]

{ #category : 'private' }
EarlierParsersGraphTest >> bytes [
	^ ('
		H4sIAAAAAAAAA+1aPWzbRhSm/BPbSW3HHpI0ThA6KAIrQQpRpChSQBE7Tpu6yI/jFG0Ny0VO5MkiTIkySaF2p2SrgQ7N1GbrWG/NWHRJ0Mljxk6Fl6Kr
		R2+9I++o41m2GadNkJgHSN/x3t137957fOLxtP7l3eufDR4/mxEE4du/fv/xn4IQlJsDIfahzzH0qUO/5pj4CjSMmuOW+nE1B41qTpN7Ud2wgefhxrnV
		WeB60MV1q+H5qD/E42yr4gJ3LU7Yg1l8p447K6Cq5CTTPDxbfyDwoQvsQD9V1Q1ZKqgvw9hFGL21esWxBzE38I0a9EpV16mX4hMO43GOs1yCq01o+FZj
		KbSLoufVagEefiXdWAPo475SwVSqsmocngy7sulC0zKADwNKydAquXzx1SiDkZ+QUJCUShFU9PzhKXENegZoBioquiLJSuEV+IZQrQKM5TlYhS5EPQM9
		japuKrKsHz4kgk7eLeijONttFOS027BeCbnMgmloOfOl7w/s/WW4hodpeV1RcJhNZEXQMMWmYzXQxF5EiStTrgvWDubDmko5SS6q77UJK2s+bLMdR5Xr
		qOW+76JgTkipaIqW209HPN112zGWp23Ha7kwGa+u5FFuOYd5AV6gWLVcz59pmHBVRKxhLRtNMoIqd10T+dqcdmwb345O4+CZ+oL7QStqinwBT2VEY9E6
		PCuouBCYt6y65WdjhppDzchQENSTTSMXNE3K5S7iabxgnFgBHhRNa8nyp51WwxerwLIDS2VjxrvTwiGVNG5wtaCrclGTS3gu13F8sQ7cZU/04aoffM22
		17bSspDNPkaO81tuIzDtHPRaNrPagSBubweJMLECWk5SJezIiQaasE12LCC745gwKZOuFpTiCGVC+nvoC1Rs2CYdDkina8AFBoq95OxqLq/LUvFCxF5x
		zDXRhsgKYt1BX5Z304XQXOMXcMtxmkmnUAqqXuxgiuMR0+fI8UnZVHRf5E9ECnu2s8u6t5G3k9Kh0Fe1MCidlmtA0WqI1lLDcaE3jcNzyXVazSA8s4dM
		ZOE8uqIV5Jexc28wyVwr4V2sSpKUlwuj0QxN4PpemDV4k99HUY9/E5Iy54uqpA1GzCBIELzR7/twr4gQ8PMVLsHPOC03MsIZUs0StAhuMN36hAXhBalv
		ExzPCLHSx+FpbrxO+s9nOvfncZgZ3/NMFdbJuFnSdpLrj0v35GJ0vUH6b7J6ovWKpNpPcJK7pnL8myt8nxE0cj1Vka6uAnHXPFuEP9PVeZ6D1hnwiaOC
		1BVf1wQrfzAkzHTF9Zxl5F0PF4UNIt/sio/b5sadZMb1CmXhXndYX+mO9+P9SO1B9ZLyoqxQIrReqg+1N9XnMeHdILhJcIvgSA/hI3iP4EqP0F4HY+91
		0v6UkQs3uqI4pvpvEvl2rF9bT+ovuv6D/JTIjw8XhBFyf40TnOntvI55sr95NNCWB34k+jwZiPNSuz0n7VvcOGrP7cF2O/YvtW92SIgVaqfTnP7UD1Ok
		/8pQXE7982g0xKejcTn12/NTRM9TcT23z4b1zBgzMZOHqF+zRD4/xo4vR+1nmOE9z8rCCml/OhZfFxvvOE7oNR3P+i8zuRC7ZuOKxv0Lwj/WHddf6Inz
		pZhiikcPg8LkM5rfd0jeyJ5rd8P5bKdDPtvv92zqXLwfzWe5PfRI89LrxdNviZ4pHi0MCsoX9DlmkiDNK++TZkDyC/tciJ/bHpH2x1z+EUl1luP7jfQb
		js2f5qMUU3wX8FV/54LC5I8HBGn++DPNHymm+L/fh28rBoXZ/zQ7ytN8cdTjJMUUadnv/e6ucwNmn9MrLEbvoUfOx/vz9xcu+L0OPfcQaRv+QucnNXI+
		8vXEArhqlM3FK9ly5cOJax+tZsvStYWFErCbNVBaXCxZ3hfON9Aulb0PCAc+J6LvuSlPjTnfwu/BJaLfDEH6/BQ/91mM3kNZCdezfj6+nqAw+fchwU32
		3AadBzwh4zYIvjjflmcmy9G5BeWj/viB42P1x+daW+NxvfsZOXtuR6y4S9+fCLLxgPWl1zuEP3sxROo/+p5tAlzJXjHIOHx+R9ZF5bk9ePVLIYJLbTm2
		A3t+mOQcgtrlj/QcIsUU3zn8b/bXmSgv3gthMmzf+73dyuUQ0333m8XhA+Rv+nk+3U+E5ajZISj7/C/iRPo8kmKKKXKIC963PSbPF53+j4jzRbS/If12
		Lh/Myz7P/ELHk7xD89EYt8+k8/7K8ZHt9KQo/M3+ozMqA5yc8tD1jHBykRt/krse5/prnDzLyT/l5BIn/4qT65y8xukxxclXufEznPw7ofN6KM5z/X/m
		+te4638BpbFFjAA2AAA=' reject: [ :each | each isSeparator ]) base64Decoded unzipped
]
