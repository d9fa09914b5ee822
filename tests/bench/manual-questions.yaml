# Model-labelled: a language model wrote these questions and named the pages that answer them,
# without seeing any result of the search.

- question: My script sometimes retries after a timeout. How do I keep it from creating the same task twice?
  pages: [api.md]
- question: What can an operator do that a viewer can't?
  pages: [api.md]
- question: Is there a TypeScript library for calling Rookery from my own code?
  pages: [api.md]
- question: What happens to an agent's half-finished work if the worker running it crashes?
  pages: [architecture.md, faults.md]
- question: What is the difference between the scheduler and the dispatcher?
  pages: [architecture.md]
- question: Will we lose any data if Redis gets flushed?
  pages: [architecture.md, operations.md, backup.md, faults.md]
- question: I've been running this on my laptop. How do I bring everything over to our Kubernetes cluster?
  pages: [backup.md]
- question: Our encryption key may have leaked. How do we replace it without downtime?
  pages: [backup.md, operations.md]
- question: Do I have to shut Rookery down to take a backup?
  pages: [backup.md, operations.md]
- question: Can an agent fill in a form on a website and press the submit button?
  pages: [browser.md]
- question: The agent signed in to a site, and half an hour later it was signed out and its tabs were gone. Why?
  pages: [browser.md]
- question: My colleague wrote to the bot and only got some code back. What do we do with it?
  pages: [channels.md, cli.md]
- question: How do I make a different agent answer in one of our group chats?
  pages: [channels.md, cli.md]
- question: I'd like to sign off on finished work from my phone's messenger. Is that possible?
  pages: [channels.md]
- question: My task has been sitting there for an hour and nothing is happening. How do I find out what it is waiting for?
  pages: [cli.md, tasks.md, unattended.md]
- question: Is there a command that checks whether my installation is set up correctly?
  pages: [cli.md]
- question: How can I ask an agent something from a shell script and capture the reply?
  pages: [cli.md, api.md]
- question: How do I type a message of several lines in the terminal without sending it early?
  pages: [cli.md]
- question: Two agents keep overwriting each other's edits in the same repo. Can each get a separate copy?
  pages: [coding.md, tools.md, security.md]
- question: I have Claude Code installed, so why does the coder agent say it can't find it?
  pages: [coding.md]
- question: Tests fail in the task's checkout because node_modules isn't there. How do I fix that?
  pages: [coding.md]
- question: Something else is already using 3000 on my machine. How do I run Rookery on another port?
  pages: [configuration.md]
- question: My 50 MB file is rejected as too big when I upload it. Can I raise the maximum?
  pages: [configuration.md]
- question: Can I use our existing Postgres server, and which version does it have to be?
  pages: [configuration.md]
- question: We want staff to log in with their company Keycloak accounts. How do we set that up?
  pages: [dashboard.md, configuration.md]
- question: The link for getting into the web UI worked once and now it doesn't. How do I get back in?
  pages: [dashboard.md, cli.md]
- question: Does the web interface work in Firefox or Safari?
  pages: [dashboard.md]
- question: Which permissions and intents does the bot need on my Discord server?
  pages: [discord.md]
- question: If Rookery is down overnight, will it still see what people wrote on Discord in the meantime?
  pages: [discord.md]
- question: Has anyone done chaos testing on this, and can I repeat it myself?
  pages: [faults.md]
- question: Was recovery tested with a network split or a disk that fills up?
  pages: [faults.md]
- question: How do I deploy Rookery with Helm?
  pages: [kubernetes.md]
- question: I just want to run the whole thing in Docker on a single server. What are the steps?
  pages: [kubernetes.md]
- question: Postgres complains about too many clients since we added pods. How many does it need to allow?
  pages: [kubernetes.md, operations.md]
- question: How do I hook up an MCP server and let only one agent use it?
  pages: [mcp.md, cli.md]
- question: Can I connect to a remote MCP server that requires OAuth?
  pages: [mcp.md]
- question: How do I save a fact so that the other agents on my project can look it up later?
  pages: [memory.md]
- question: I told the agent something one-on-one, but it doesn't seem to know it when it works on tasks. Why not?
  pages: [memory.md]
- question: Another agent and I saved different values for the same key. Which one wins?
  pages: [memory.md]
- question: Can I keep track of people and companies and how they are connected to each other?
  pages: [memory.md]
- question: How do I get token usage and cost into Grafana?
  pages: [observability.md]
- question: If we turn on tracing, will users' prompts end up in our collector?
  pages: [observability.md]
- question: Can I use a chat front end that was made for OpenAI, like Open WebUI, to talk to my agents?
  pages: [openai.md]
- question: Why does the temperature I pass to chat completions make no difference?
  pages: [openai.md]
- question: How much hardware should we plan for about a hundred thousand agents?
  pages: [operations.md]
- question: The new release is giving us trouble. Can we go back to the previous one?
  pages: [operations.md]
- question: On our cluster the first message after a quiet spell takes ages to get a reply. How do we avoid that?
  pages: [operations.md]
- question: Is Rookery faster or slower than LangGraph?
  pages: [performance.md]
- question: Do agents that have nothing to do still cost me CPU or model calls?
  pages: [performance.md, unattended.md]
- question: One of my standing rules keeps getting in the way of my job. How can I ask to have my own definition changed?
  pages: [petitions.md]
- question: An agent wants its prompt rewritten. Can I preview how it would behave before I say yes?
  pages: [petitions.md]
- question: How do I run agents on a local model with Ollama or vLLM?
  pages: [providers.md]
- question: When Anthropic is overloaded, can my agents switch to another model automatically?
  pages: [providers.md, souls.md]
- question: Can each customer bring their own API key instead of using ours?
  pages: [providers.md, cli.md]
- question: Looking things up in my notes only works if I use the exact words. Can it understand synonyms?
  pages: [search.md]
- question: How do I leave out results that contain a certain word when I search memories?
  pages: [search.md]
- question: Could a malicious web page trick an agent into leaking our files?
  pages: [security.md]
- question: The agent can open public sites but gets blocked on our intranet. How do I let it through?
  pages: [security.md, configuration.md]
- question: Can an administrator read my conversations with an agent?
  pages: [security.md]
- question: On my Mac I have to confirm every single shell command an agent runs. Why is that?
  pages: [security.md]
- question: I have a how-to and a few helper scripts for a recurring job. How do I package them so agents pick them up?
  pages: [skills.md]
- question: I added a SKILL.md but no agent seems to know about it. How do I find out what is wrong?
  pages: [skills.md]
- question: Can I connect Slack when my server isn't reachable from the internet?
  pages: [slack.md]
- question: Slack swallows my message when I type /stop. How else can I interrupt the agent?
  pages: [slack.md]
- question: How do I create my own type of agent with a custom role and personality?
  pages: [souls.md]
- question: Which agents come out of the box, and what is each one good for?
  pages: [souls.md]
- question: Why is spawn_agent refused when I try to start a helper?
  pages: [souls.md]
- question: My Telegram bot answers me in private but ignores me when I tag it in a group. What's wrong?
  pages: [telegram.md]
- question: Will the agent understand a voice message that I send on Telegram?
  pages: [telegram.md]
- question: I'm tired of approving everything by hand. Can work be accepted automatically once the tests pass?
  pages: [tasks.md, souls.md]
- question: If a task fails, do the ones that were waiting on it still run?
  pages: [tasks.md]
- question: I'm in the middle of a task and need a decision from a human. How do I get one?
  pages: [tasks.md]
- question: I want the agent to check with me before it runs anything in the shell. Where do I set that?
  pages: [tools.md]
- question: Why can't the agent pip install anything, when the machine itself is online?
  pages: [tools.md, souls.md, security.md]
- question: How do I stop an agent from spending more than a few dollars a day?
  pages: [unattended.md, cli.md]
- question: Can I have an agent write me a summary every weekday at eight in the morning?
  pages: [unattended.md, cli.md]
- question: I deleted a task by mistake. Can I get it back?
  pages: [upkeep.md, cli.md]
- question: How can I let agents read my Obsidian notes?
  pages: [vault.md]
- question: web_search keeps running into a captcha. Can I use a different search engine?
  pages: [web.md, configuration.md]
- question: My socket gets disconnected with code 4408 a few seconds after it opens. What am I missing?
  pages: [websocket.md]
