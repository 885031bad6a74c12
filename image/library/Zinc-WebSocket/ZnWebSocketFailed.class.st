"
A server did not take up the WebSocket protocol.
"
Class {
	#name : 'ZnWebSocketFailed',
	#superclass : 'Error',
	#category : 'Zinc-WebSocket',
	#package : 'Zinc-WebSocket'
}
