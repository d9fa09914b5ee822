/** A task of the colony, with what its agent will deliver. */
export interface Job {
  title: string;
  agent: string;
  priority: 'P0' | 'P1' | 'P2' | 'P3';
  /** The file that it writes, and what it reports there. */
  file: string;
  finding: string;
  /** Where founding leaves it. Without one, it stays as it was filed. */
  fate?:
    | 'completed'
    | 'failed'
    | 'cancelled'
    | 'review'
    | 'second_review'
    | 'blocked'
    | 'in_progress'
    | 'assigned'
    | 'trashed';
  /** How long ago it is made to look. */
  hoursAgo?: number;
  /** Positions in its epic. */
  after?: number[];
  gated?: boolean;
  /** It stays in progress for as long as this subtask is open. */
  waitsFor?: Job;
  question?: string;
}

export interface Epic {
  title: string;
  description: string;
  jobs: Job[];
}

function job(
  priority: Job['priority'],
  agent: string,
  title: string,
  file: string,
  finding: string,
  more: Partial<Job> = {},
): Job {
  return { priority, agent, title, file, finding, ...more };
}

const done = (hoursAgo: number, after?: number[]): Partial<Job> => ({
  fate: 'completed',
  hoursAgo,
  after,
});

export const ROUNDING_FIX = job(
  'P0',
  'backend-dev',
  'Round discounted totals to whole cents',
  'docs/checkout/rounding.md',
  'A 15% code on Sencha gave a total of 1590.75 cents, which the payment provider refuses.',
  { fate: 'review', after: [0], hoursAgo: 0.3 },
);

export const FIRST_FEEDBACK =
  'Say how many people answered, and give each reason as a share of them.';
const SURVEY_REPORT = job(
  'P1',
  'report-writer',
  'Report on why customers abandon their carts',
  'reports/abandoned-carts.md',
  'Most customers leave because the shipping cost is shown too late, or because they must create an account.',
  { fate: 'second_review', gated: true, hoursAgo: 1.5 },
);

export const PLAN: Epic = {
  title: 'Launch gift cards',
  description: 'Sell gift cards of 25, 50 and 100 euros, and take them as payment at the checkout.',
  jobs: [
    job(
      'P1',
      'shop-lead',
      'Specify gift card rules',
      'docs/gift-cards/rules.md',
      'Cards last three years, can be spent in parts, and cannot buy other cards.',
      { gated: true },
    ),
    job(
      'P1',
      'backend-dev',
      'Design the balance ledger',
      'docs/gift-cards/ledger.md',
      'Entries are only ever added; a balance is their sum in cents.',
      { after: [0], gated: true },
    ),
    job(
      'P2',
      'frontend-dev',
      'Design the gift card page',
      'docs/gift-cards/page.md',
      'Three amounts, a message of 200 characters, and a delivery date.',
      { after: [0] },
    ),
    job(
      'P1',
      'backend-dev',
      'Specify redemption at the checkout',
      'docs/gift-cards/redemption.md',
      'The card is charged first, and released if the rest of the payment fails.',
      { after: [1], gated: true },
    ),
    job(
      'P3',
      'frontend-dev',
      'Draft the delivery e-mail',
      'docs/gift-cards/e-mail.md',
      'One column, with the code as text so that it can be copied.',
      { after: [2] },
    ),
    job(
      'P1',
      'qa-tester',
      'List test cases for partial spending and refunds',
      'docs/gift-cards/test-cases.md',
      'Fourteen cases, including two tabs that spend one card at once.',
      { after: [2, 3], gated: true },
    ),
    job(
      'P2',
      'shop-lead',
      'Write the gift card launch checklist',
      'docs/gift-cards/launch.md',
      'Staff first, then a tenth of visitors, then everyone on the next Tuesday.',
      { after: [4, 5] },
    ),
  ],
};

export const EPICS: Epic[] = [
  {
    title: 'Size up the Dutch market',
    description: 'Decide whether a Dutch storefront would pay for itself within a year.',
    jobs: [
      job(
        'P2',
        'price-watcher',
        'Compare prices with three Dutch shops',
        'reports/dutch/prices.md',
        'We are below the average on three of four products. Jasmine pearls are 10% above it.',
        done(140),
      ),
      job(
        'P2',
        'survey-analyst',
        'Survey Dutch customers on payment',
        'reports/dutch/payment.md',
        'Of 88 customers, 61 would rather pay by bank transfer app than by card.',
        done(118),
      ),
      job(
        'P1',
        'research-lead',
        'Recommend for or against a Dutch storefront',
        'reports/dutch/recommendation.md',
        'Go ahead: it breaks even at 140 orders a month, and we already get 95.',
        done(96, [0, 1]),
      ),
    ],
  },
  {
    title: 'Rebuild the checkout',
    description: 'One page, no account needed, and the shipping cost shown from the start.',
    jobs: [
      job(
        'P1',
        'shop-lead',
        'Map where customers leave the checkout',
        'docs/checkout/funnel.md',
        'The largest loss is at step three, where shipping first appears.',
        done(74),
      ),
      job(
        'P1',
        'backend-dev',
        'Specify guest checkout',
        'docs/checkout/guests.md',
        'An order needs only an e-mail address. An account is offered after payment.',
        { ...done(50, [0]), gated: true },
      ),
      job(
        'P2',
        'frontend-dev',
        'Show the shipping cost in the cart',
        'docs/checkout/shipping.md',
        'The cart shows the rate, and how much is missing for free shipping.',
        done(27, [0]),
      ),
      ROUNDING_FIX,
      job(
        'P1',
        'frontend-dev',
        'Merge address and payment into one page',
        'docs/checkout/one-page.md',
        'The form has 9 fields in place of 16.',
        {
          fate: 'in_progress',
          after: [1, 2],
          waitsFor: job(
            'P2',
            'translator',
            'Translate the checkout labels',
            'docs/checkout/labels.md',
            'All 31 labels are in German and Dutch.',
          ),
        },
      ),
      job(
        'P1',
        'qa-tester',
        'Test the new checkout from cart to receipt',
        'docs/checkout/test-run.md',
        'Guest and account orders pass for all three countries.',
        { after: [3, 4], gated: true },
      ),
    ],
  },
];

export const SINGLE_JOBS: Job[] = [
  SURVEY_REPORT,
  job(
    'P3',
    'translator',
    'Translate the brewing guides into German',
    'docs/brewing-de.md',
    'All six guides are translated, with temperatures in Celsius.',
    { hoursAgo: 3 },
  ),
  job(
    'P2',
    'translator',
    'Check the Dutch order e-mails',
    'docs/e-mails-nl.md',
    'Two of five e-mails mixed formal and informal address. All are informal now.',
    { hoursAgo: 2 },
  ),
  job(
    'P2',
    'qa-tester',
    'Check the storefront with a screen reader',
    'docs/screen-reader.md',
    'The quantity buttons have no labels. All else can be used.',
    done(12),
  ),
  job(
    'P1',
    'night-watch',
    'Find out why the nightly export was slow',
    'reports/export.md',
    'It ran at the same time as the backup. An hour later it takes 3 minutes in place of 40.',
    done(4),
  ),
  job(
    'P3',
    'report-writer',
    'Write the weekly market digest',
    'reports/digest.md',
    'Prices were steady, and orders from the Netherlands rose for the third week.',
    done(58),
  ),
  job(
    'P2',
    'research-lead',
    'Forecast demand for a tea subscription',
    'reports/subscription.md',
    'Between 180 and 260 subscribers are likely in the first half-year.',
    {
      fate: 'in_progress',
      waitsFor: job(
        'P1',
        'survey-analyst',
        'Work out the repeat-purchase rate',
        'reports/repeat-rate.md',
        '34% of customers order again within 90 days.',
        {
          fate: 'blocked',
          question:
            'Should the 23 cafés count as customers? They order every week, and would lift the rate from 34% to 41%.',
        },
      ),
    },
  ),
  job(
    'P3',
    'translator',
    'Translate the returns policy into Dutch',
    'docs/returns-nl.md',
    'The policy is translated, with the 14-day period unchanged.',
    { fate: 'assigned', hoursAgo: 5 },
  ),
  job(
    'P0',
    'night-watch',
    'Renew the certificate of the image host',
    'reports/certificate.md',
    'Renewed with two days to spare. The renewal job had lost its DNS permission.',
    done(44),
  ),
  job(
    'P1',
    'stock-keeper',
    'Work out the next Sencha order',
    'stock/sencha-order.md',
    '84 packs last seven days, and delivery takes ten. Order 400 now.',
    done(7),
  ),
  job(
    'P2',
    'support-triage',
    "Group last week's tickets by cause",
    'reports/tickets.md',
    'Of 63 tickets, 24 ask where a parcel is. A tracking link would answer them.',
    done(21),
  ),
  job(
    'P2',
    'ops-lead',
    "Match the carrier's invoice to our shipments",
    'reports/carrier.md',
    'The invoice is a scan without text. Ask the carrier for it as CSV.',
    { fate: 'failed', hoursAgo: 30 },
  ),
  job(
    'P3',
    'price-watcher',
    'Track marketplace prices for teaware',
    'reports/marketplaces.md',
    'We no longer plan to sell on marketplaces.',
    { fate: 'cancelled', hoursAgo: 66 },
  ),
  job(
    'P3',
    'frontend-dev',
    'Try a countdown banner on the home page',
    'docs/banner.md',
    'A banner would push the products below the fold.',
    { fate: 'trashed' },
  ),
];

/** Work that comes up again and again in a lively colony. */
export const ROUTINE_JOBS: Job[] = [
  job(
    'P2',
    'stock-keeper',
    'Reconcile stock with the warehouse count',
    'stock/reconciliation.md',
    'The counts match, but for two whisks that were broken in transit.',
  ),
  job(
    'P2',
    'support-triage',
    'Sort the new support tickets',
    'reports/new-tickets.md',
    'Five ask about delivery, two about returns, and one about brewing.',
  ),
  job(
    'P3',
    'night-watch',
    'Look through the error log',
    'reports/errors.md',
    'Nothing new: three time-outs of the carrier, all retried.',
  ),
];

export const JOBS: Job[] = [
  ...[PLAN, ...EPICS].flatMap(({ jobs }) => jobs),
  ...SINGLE_JOBS,
  ...ROUTINE_JOBS,
].flatMap((one) => (one.waitsFor ? [one, one.waitsFor] : [one]));

/** The job as `create_task` takes it, from a person or from an agent. */
export function taskOf(one: Job, siblingIds: string[] = []) {
  const isFix = one === ROUNDING_FIX;
  const command = isFix ? 'node test/cart.test.mjs' : `grep '^## Result' ${one.file}`;
  return {
    title: one.title,
    description: isFix
      ? `${one.finding}\n\nReproduce it with a test, then mend \`src/cart.mjs\`.`
      : `${one.title}, from what the workspace holds.\n\nDone when \`${one.file}\` gives the outcome under the heading "Result".`,
    priority: one.priority,
    assign_to: one.agent,
    depends_on: one.after?.map((position) => siblingIds[position]!),
    gates: isFix || one.gated ? [{ type: 'command' as const, command }] : [],
  };
}
