"
The session of the request that this process is handling, once that has been asked for.
"
Class {
	#name : 'ZnCurrentServerSession',
	#superclass : 'ProcessLocalVariable',
	#category : 'Zinc-Server',
	#package : 'Zinc-Server'
}
