Package { #name : 'Zinc-WebSocket' }
