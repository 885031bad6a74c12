// Takes the URL of server.st, and prints what Node's own HTTP and WebSocket clients get from it.
const url = process.argv[2];
const body = "wëft ".repeat(100000);
const echoed = await fetch(`${url}echo`, { method: "POST", body });
console.log(echoed.headers.get("content-encoding"), (await echoed.text()) === body);
console.log(JSON.stringify(await (await fetch(`${url}events`)).text()));
const socket = new WebSocket(`${url.replace("http", "ws")}socket`);
socket.onopen = () => socket.send(body);
socket.onmessage = (message) => {
  console.log(message.data === body);
  socket.close(1000);
};
socket.onclose = (event) => console.log(event.code, event.wasClean);
